package dev.staircase.algebra.decomposition;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.IdealArithmetic;
import dev.staircase.algebra.factor.Factoring;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An ideal of k[x, u] read in k(u)[x], where it has finitely many solutions. The u are the
 * parameters, of which there may be none, and the x are the unknowns.
 */
final class Localization {
  private static final int POINT_RANGE = 40;

  private final IdealArithmetic algebra;
  private final GroebnerBasis ideal;
  private final List<String> parameters;
  private final List<String> unknowns;

  /** A minimal basis over k(u), taken from the basis in blocks x > u. */
  private final List<Polynomial> basis = new ArrayList<>();

  private final List<Polynomial> leadingCoefficients = new ArrayList<>();
  private final int degree;
  private @Nullable List<Removal> removals;

  /** One step of the contraction: saturating by the denominator removed some components. */
  record Removal(GroebnerBasis before, Polynomial denominator, GroebnerBasis after) {}

  Localization(IdealArithmetic algebra, GroebnerBasis ideal, List<String> parameters) {
    this.algebra = algebra;
    this.ideal = ideal;
    this.parameters = parameters;
    unknowns = AuxiliaryRing.without(algebra.ring().variables(), parameters);
    if (parameters.isEmpty()) {
      basis.addAll(ideal.polynomials());
      degree = ideal.degree();
      return;
    }
    PolynomialRing blocks = AuxiliaryRing.blocks(unknowns, parameters, algebra.ring().field());
    List<int[]> leads = new ArrayList<>();
    for (Polynomial f : algebra.computation().basis(blocks, ideal.polynomials()).polynomials()) {
      int[] lead = Arrays.copyOf(f.exponents(0), unknowns.size());
      if (leads.stream().noneMatch(smaller -> divides(smaller, lead))) {
        leads.add(lead);
        basis.add(algebra.ring().convert(f));
        leadingCoefficients.add(
            algebra.ring().convert(AuxiliaryRing.leadingCoefficient(unknowns.size(), f)));
      }
    }
    PolynomialRing ring = ringOfUnknowns();
    List<Polynomial> monomials = leads.stream().map(lead -> ring.term(Rational.ONE, lead)).toList();
    degree = algebra.computation().known(ring, monomials).degree();
  }

  /** Takes as many parameters as the dimension of the ideal. */
  static Localization of(IdealArithmetic algebra, GroebnerBasis ideal) {
    return at(algebra, ideal, ideal);
  }

  /** Takes parameters for a part of the ideal's variety, of which no other is larger. */
  static Localization at(IdealArithmetic algebra, GroebnerBasis ideal, GroebnerBasis part) {
    Localization guessed = new Localization(algebra, ideal, Parameters.guess(part));
    return guessed.degree > 0
        ? guessed
        : new Localization(algebra, ideal, part.independentVariables());
  }

  private static boolean divides(int[] a, int[] b) {
    return IntStream.range(0, a.length).allMatch(i -> a[i] <= b[i]);
  }

  List<String> parameters() {
    return parameters;
  }

  List<String> unknowns() {
    return unknowns;
  }

  /** The number of solutions, with multiplicity. */
  int degree() {
    return degree;
  }

  /** The members in k[x, u]: the intersection of the components on which the u are independent. */
  GroebnerBasis contraction() {
    List<Removal> steps = removals();
    return steps.isEmpty() ? ideal : steps.get(steps.size() - 1).after();
  }

  /** Proposition 4.4.4: the contraction is the saturation by the leading coefficients. */
  List<Removal> removals() {
    if (removals == null) {
      List<Removal> steps = new ArrayList<>();
      GroebnerBasis before = ideal;
      for (Polynomial denominator : Factoring.sharedFactors(leadingCoefficients)) {
        GroebnerBasis after = algebra.saturate(before, denominator);
        if (!after.equals(before)) {
          steps.add(new Removal(before, denominator, after));
        }
        before = after;
      }
      removals = steps;
    }
    return removals;
  }

  /**
   * The ideal of k[x] at a random value of the parameters, unless a leading coefficient vanishes
   * there. It has the same degree, and characteristic polynomials specialise to its own.
   */
  Optional<GroebnerBasis> fibre(Random random) {
    PolynomialRing ring = ringOfUnknowns();
    List<Polynomial> images = new ArrayList<>();
    for (String name : algebra.ring().variables()) {
      images.add(
          unknowns.contains(name)
              ? ring.variable(name)
              : ring.constant(random.nextInt(-POINT_RANGE, POINT_RANGE)));
    }
    if (leadingCoefficients.stream().anyMatch(c -> c.compose(ring, images).isZero())) {
      return Optional.empty();
    }
    List<Polynomial> specialized = basis.stream().map(f -> f.compose(ring, images)).toList();
    return Optional.of(algebra.computation().basis(ring, specialized));
  }

  private PolynomialRing ringOfUnknowns() {
    return AuxiliaryRing.grevlex(unknowns, algebra.ring().field());
  }
}
