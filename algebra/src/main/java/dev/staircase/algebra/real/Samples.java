package dev.staircase.algebra.real;

import dev.staircase.Polynomial;
import dev.staircase.algebra.elimination.IdealArithmetic;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * A point on each connected piece of a set. One function has a greatest size on each piece, and
 * that is a critical point on the least stratum that holds it (after Aubry, Rouillier and Safey El
 * Din 2002).
 */
final class Samples {
  private Samples() {}

  static NavigableSet<AlgebraicPoint> of(Stratification strata) {
    if (strata.basis().hasFinitelyManySolutions()) {
      return new TreeSet<>(strata.finitePoints());
    }
    return CriticalPoints.generically(
        attempt -> {
          NavigableSet<AlgebraicPoint> samples = new TreeSet<>();
          for (Stratum stratum : strata.all()) {
            on(strata, stratum, strata.strictFactors, attempt).stream()
                .filter(strata::admits)
                .forEach(samples::add);
          }
          return samples;
        });
  }

  /** The real points of a stratum that is finite, and else the critical ones between barriers. */
  static List<AlgebraicPoint> on(
      Stratification strata, Stratum stratum, List<Polynomial> barriers, int attempt) {
    IdealArithmetic algebra = strata.algebra;
    return stratum.dimension == 0
        ? Locus.points(stratum.prime, algebra.ring(), algebra.computation())
        : CriticalPoints.ofBarriers(algebra, stratum, barriers, algebra.ring().variables(), attempt)
            .points(0);
  }
}
