package dev.staircase.algebra;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.error.InvalidArgumentException;
import java.util.List;
import java.util.Optional;

/** The field k[x]/I of a maximal ideal, such as QQ(√2, ∛5) from x^2 - 2 and y^3 - 5. Immutable. */
public final class FieldExtension {
  private final Ideal relations;

  private FieldExtension(Ideal relations) {
    this.relations = relations;
  }

  /** Checks that the ideal is maximal. All calls run under its options, with certification. */
  public static FieldExtension of(Ideal maximal) {
    Ideal relations = maximal.certified();
    int dimension = relations.dimension();
    if (dimension != 0) {
      throw new InvalidArgumentException(
          "the relations give no finite extension: they have "
              + (dimension < 0 ? "no solution" : "infinitely many solutions"));
    }
    if (!relations.isPrime()) {
      throw new InvalidArgumentException(
          "the relations give no field, since their ideal is not prime; take one of its"
              + " minimalPrimes");
    }
    return new FieldExtension(relations);
  }

  /** The dimension over the ground field. */
  public int degree() {
    return relations.compute(algebra -> relations.basis(algebra).degree());
  }

  /** The monic minimal polynomial, in a ring of the one named variable. */
  public Polynomial minimalPolynomial(Polynomial element, String variable) {
    return minimalPolynomial(element, relations.ring().one(), variable);
  }

  /** Likewise for a fraction. */
  public Polynomial minimalPolynomial(
      Polynomial numerator, Polynomial denominator, String variable) {
    Polynomials.requireIn(relations.ring(), List.of(numerator, denominator));
    return relations.compute(
        algebra -> {
          GroebnerBasis basis = relations.basis(algebra);
          Polynomial inverse =
              basis
                  .quotientRing()
                  .inverse(basis.ring().convert(denominator))
                  .orElseThrow(
                      () ->
                          new InvalidArgumentException(
                              "the denominator " + denominator + " is zero in this field"));
          Polynomial element = basis.ring().convert(numerator).multiply(inverse);
          return algebra.computation().minimalPolynomial(basis, element, variable);
        });
  }

  /**
   * An element as a polynomial in another, which the named variable stands for, if it lies in the
   * field that the other generates.
   */
  public Optional<Polynomial> express(Polynomial element, Polynomial generator, String variable) {
    PolynomialRing line = AuxiliaryRing.grevlex(List.of(variable), relations.ring().field());
    return PolynomialMap.of(Ideal.of(line, List.of()), relations, List.of(generator))
        .withOptions(relations.options())
        .preimage(element);
  }
}
