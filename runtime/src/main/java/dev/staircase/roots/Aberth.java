package dev.staircase.roots;

import dev.staircase.control.Watchdog;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * All complex roots of a squarefree polynomial, by Aberth's simultaneous iteration. Each
 * approximation takes the precision that it needs, and the iteration ends only when the discs that
 * must hold a root lie far apart.
 */
final class Aberth {
  private static final int ROUGH_BITS = 24;

  private Aberth() {}

  /** The polynomial does not have the root zero. */
  static List<Root> roots(IntegerPolynomial f) {
    IntegerPolynomial derivative = f.derivative();
    List<ComplexRoot> roots = new ArrayList<>();
    starts(f).forEach(z -> roots.add(new ComplexRoot(f, derivative, z, 64)));
    // From this far inside the gap to its neighbours, Newton's method stays with a root.
    int margin = IntegerPolynomial.bitLength(f.degree()) + 4;
    boolean[] settled = new boolean[roots.size()];
    for (boolean checkAll = true, moved = true; moved || !checkAll; ) {
      checkAll = !moved;
      moved = false;
      for (int i = 0; i < settled.length; i++) {
        if (checkAll || !settled[i]) {
          settled[i] = !improve(roots, i, margin);
          moved |= !settled[i];
        }
      }
    }
    return List.copyOf(roots);
  }

  /** Moves one approximation, unless it is set apart already, and says whether it did. */
  private static boolean improve(List<ComplexRoot> roots, int index, int margin) {
    Watchdog.poll();
    ComplexRoot root = roots.get(index);
    long nearest = root.centre().magnitude();
    Dyadic repulsion = Dyadic.ZERO;
    for (int other = 0; other < roots.size(); other++) {
      Dyadic gap = root.centre().subtract(roots.get(other).centre());
      if (other != index) {
        nearest = Math.min(nearest, gap.magnitude());
      }
      if (!gap.isZero()) {
        repulsion = repulsion.add(Dyadic.ONE.divide(gap, ROUGH_BITS));
      }
    }
    if (root.radius() + margin < nearest) {
      return false;
    }
    roots.set(index, root.improved(repulsion));
    return true;
  }

  /** Bini's start: each edge of the Newton polygon gives a circle, and how many roots lie near. */
  private static List<Dyadic> starts(IntegerPolynomial f) {
    List<Dyadic> starts = new ArrayList<>();
    for (int from = 0, to = 0; from < f.degree(); from = to) {
      Watchdog.poll();
      double steepest = Double.NEGATIVE_INFINITY;
      for (int k = from + 1; k <= f.degree(); k++) {
        double rise = f.coefficient(k).bitLength() - f.coefficient(from).bitLength();
        if (f.coefficient(k).signum() != 0 && rise / (k - from) >= steepest) {
          steepest = rise / (k - from);
          to = k;
        }
      }
      long exponent = (long) Math.floor(-steepest) - ROUGH_BITS;
      double radius = StrictMath.pow(2, -steepest - (double) exponent);
      for (int k = from; k < to; k++) {
        // The offset keeps the circles out of step with each other and with the real axis.
        double angle = 2 * Math.PI * k / (to - from) + 2.4 * from + 0.7;
        starts.add(
            new Dyadic(
                BigInteger.valueOf((long) (radius * StrictMath.cos(angle))),
                BigInteger.valueOf((long) (radius * StrictMath.sin(angle))),
                exponent));
      }
    }
    return starts;
  }
}
