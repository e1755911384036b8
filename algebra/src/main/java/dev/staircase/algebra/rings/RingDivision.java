package dev.staircase.algebra.rings;

import java.util.ArrayList;
import java.util.List;

/**
 * Division over a ring. A term c X is reduced by all divisors whose leading monomials divide X,
 * until c is its own representative modulo their leading coefficients.
 */
final class RingDivision {
  private RingDivision() {}

  static <E> RingPolynomial<E> remainder(RingPolynomial<E> f, List<RingPolynomial<E>> divisors) {
    return remainder(f.algebra().sum().add(f), divisors);
  }

  /** Reduces the terms that are not yet read. */
  static <E> RingPolynomial<E> remainder(RingSum<E> sum, List<RingPolynomial<E>> divisors) {
    while (sum.next()) {
      List<RingPolynomial<E>> usable = below(sum.monomial(), divisors);
      if (usable.isEmpty()) {
        continue;
      }
      CoefficientRing<E> ring = usable.get(0).algebra().coefficients();
      if (ring instanceof PrincipalIdealRing) {
        reduceOneAtATime(ring, sum, usable);
      } else {
        reduceTerm(ring, sum, usable);
      }
    }
    return sum.build();
  }

  /** The polynomials whose leading monomials divide this one. */
  static <E> List<RingPolynomial<E>> below(long[] monomial, List<RingPolynomial<E>> polynomials) {
    List<RingPolynomial<E>> below = new ArrayList<>();
    for (RingPolynomial<E> g : polynomials) {
      if (g.algebra().monomials().divides(g.packed(), monomial)) {
        below.add(g);
      }
    }
    return below;
  }

  static <E> List<E> leadingCoefficients(List<RingPolynomial<E>> polynomials) {
    return polynomials.stream().map(RingPolynomial::leadingCoefficient).toList();
  }

  private static <E> void reduceTerm(
      CoefficientRing<E> ring, RingSum<E> sum, List<RingPolynomial<E>> divisors) {
    List<E> leads = leadingCoefficients(divisors);
    E change =
        Elements.subtract(ring, ring.representative(sum.coefficient(), leads), sum.coefficient());
    if (!Elements.isZero(ring, change)) {
      List<E> scales = Elements.combination(ring, leads, change);
      for (int i = 0; i < divisors.size(); i++) {
        if (!Elements.isZero(ring, scales.get(i))) {
          sum.addAt(sum.monomial(), scales.get(i), divisors.get(i));
        }
      }
    }
  }

  /**
   * In a strong basis one leading coefficient divides the others, so Bézout's large multipliers are
   * not needed. Until the basis is strong, another may still divide what is left.
   */
  private static <E> void reduceOneAtATime(
      CoefficientRing<E> ring, RingSum<E> sum, List<RingPolynomial<E>> divisors) {
    RingPolynomial<E> least = divisors.get(0);
    for (RingPolynomial<E> g : divisors) {
      if (!g.leadingCoefficient().equals(least.leadingCoefficient())
          && Elements.divides(ring, g.leadingCoefficient(), least.leadingCoefficient())) {
        least = g;
      }
    }
    reduceTerm(ring, sum, List.of(least));
    for (RingPolynomial<E> g : divisors) {
      if (!Elements.isZero(ring, sum.coefficient())
          && Elements.divides(ring, g.leadingCoefficient(), sum.coefficient())) {
        reduceTerm(ring, sum, List.of(g));
      }
    }
  }
}
