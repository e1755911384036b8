package dev.staircase.algebra.rings;

import dev.staircase.control.Watchdog;
import java.util.ArrayList;
import java.util.List;

/** Tidies a Gröbner basis: no needless element, and every tail in normal form. */
final class MinimalBasis {
  private MinimalBasis() {}

  static <E> List<RingPolynomial<E>> of(
      PolynomialAlgebra<E> algebra, List<RingPolynomial<E>> basis) {
    CoefficientRing<E> ring = algebra.coefficients();
    List<RingPolynomial<E>> kept = new ArrayList<>(basis);
    // A strong basis needs its G-polynomials, and comes with no other spare element.
    for (int i = kept.size() - 1; i >= 0 && !(ring instanceof PrincipalIdealRing); i--) {
      Watchdog.poll();
      RingPolynomial<E> g = kept.remove(i);
      List<E> leads = RingDivision.leadingCoefficients(RingDivision.below(g.packed(), kept));
      if (ring.solve(leads, g.leadingCoefficient()).isEmpty()) {
        kept.add(i, g);
      }
    }
    for (int i = 0; i < kept.size(); i++) {
      RingSum<E> tail = algebra.sum().add(kept.get(i));
      tail.next();
      kept.set(i, RingDivision.remainder(tail, kept));
    }
    return List.copyOf(kept);
  }
}
