package dev.staircase.algebra.modules;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.algebra.Ideal;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.UndefinedOperationException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A finitely presented module A^m / M. Its elements are written as vectors of A^m. */
public final class QuotientModule {
  private final Submodule relations;

  QuotientModule(Submodule relations) {
    this.relations = relations;
  }

  /** The free module A^m. */
  public FreeModule ambient() {
    return relations.ambient();
  }

  /** The submodule M. */
  public Submodule relations() {
    return relations;
  }

  public boolean isZero() {
    return ambient().units().stream().allMatch(relations::contains);
  }

  /** The largest number of linearly independent elements. */
  public int rank() {
    return (int) leadsByPosition().stream().filter(List::isEmpty).count();
  }

  /** The ideal of the polynomials that take every element to zero. */
  public Ideal annihilator() {
    return relations.quotient(ambient().submodule(ambient().units()));
  }

  /** The monomials X e_i that no leading term divides: a basis over the field, if it is finite. */
  public List<ModuleVector> standardMonomials() {
    List<ModuleVector> monomials = new ArrayList<>();
    List<List<Polynomial>> leads = leadsByPosition();
    for (int position = 0; position < leads.size(); position++) {
      GroebnerBasis basis = ambient().ring().groebnerBasis(leads.get(position));
      if (basis.dimension() > 0) {
        throw new UndefinedOperationException(
            "position " + position + " has infinitely many standard monomials");
      }
      ModuleVector unit = ambient().unit(position);
      basis
          .quotientRing()
          .standardMonomials()
          .forEach(monomial -> monomials.add(unit.multiply(monomial)));
    }
    return List.copyOf(monomials);
  }

  private List<List<Polynomial>> leadsByPosition() {
    List<List<Polynomial>> leads =
        Stream.<List<Polynomial>>generate(ArrayList::new).limit(ambient().rank()).toList();
    for (ModuleVector lead : relations.leadingTerms()) {
      lead.support().forEach((position, term) -> leads.get(position).add(term));
    }
    return leads;
  }

  /** The module of all homomorphisms from this module to another. */
  public Hom hom(QuotientModule target) {
    return Hom.of(this, target);
  }

  /**
   * A free resolution, no longer than the number of variables. It is graded and minimal if the
   * positions have degrees that make every relation homogeneous; the lowest of those is then 0.
   */
  public FreeResolution freeResolution() {
    return relations
        .grading()
        .map(grading -> Resolver.minimal(relations, grading))
        .orElseGet(() -> Resolver.ungraded(relations));
  }

  /** The minimal free resolution when e_i has the i-th of these degrees. */
  public FreeResolution freeResolution(List<Integer> degrees) {
    if (degrees.size() != ambient().rank()) {
      throw new InvalidArgumentException(
          "rank " + ambient().rank() + " needs as many degrees, not " + degrees.size());
    }
    return Grading.weightsOf(ambient().ring())
        .map(weights -> new Grading(weights, degrees))
        .filter(grading -> relations.generators().stream().allMatch(grading::isHomogeneous))
        .findFirst()
        .map(grading -> Resolver.minimal(relations, grading))
        .orElseThrow(
            () ->
                new InvalidArgumentException(
                    "the relations are not homogeneous with the degrees " + degrees));
  }

  @Override
  public String toString() {
    return "A^" + ambient().rank() + " / " + relations;
  }
}
