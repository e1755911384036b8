package dev.staircase.campaigns.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The real roots of a polynomial in one variable, by Rolle's theorem: it is monotone between the
 * roots of its derivative. A multiple root is a simple one of some derivative, and so is accurate.
 */
final class RealRoots {
  private final List<Real> coefficients;
  private final List<Real> derivative;

  private RealRoots(List<Real> coefficients) {
    this.coefficients = coefficients;
    derivative =
        IntStream.range(1, coefficients.size())
            .mapToObj(i -> coefficients.get(i).times(Real.of(i)))
            .toList();
  }

  /** Each root once, in ascending order. The last coefficient leads, and is not zero. */
  static List<Real> of(List<Real> coefficients) {
    return coefficients.size() == 2
        ? List.of(coefficients.get(0).negate().over(coefficients.get(1)))
        : new RealRoots(coefficients).isolate();
  }

  private List<Real> isolate() {
    Real bound = fujiwaraBound();
    List<Real> ends = new ArrayList<>(of(derivative));
    ends.add(bound);
    List<Real> roots = new ArrayList<>();
    Real low = bound.negate();
    int lowSign = value(coefficients, low).sign();
    for (Real high : ends) {
      int highSign = value(coefficients, high).sign();
      if (highSign == 0) {
        roots.add(high);
      } else if (lowSign == -highSign) {
        boolean atZero = coefficients.get(0).isZero() && low.sign() < 0 && high.sign() > 0;
        roots.add(atZero ? Real.ZERO : refine(low.centre(), high.centre(), lowSign));
      }
      low = high;
      lowSign = highSign;
    }
    return roots;
  }

  private Real fujiwaraBound() {
    int degree = derivative.size();
    double lead = coefficients.get(degree).magnitude();
    double bound =
        IntStream.range(0, degree)
            .filter(i -> !coefficients.get(i).isZero())
            .mapToDouble(i -> (coefficients.get(i).magnitude() - lead) / (degree - i))
            .max()
            .orElse(0);
    return Real.ONE.scaled((int) Math.ceil(bound) + 2);
  }

  /** Newton's method, which gives way to bisection where it is slow or leaves the bracket. */
  private Real refine(Real low, Real high, int lowSign) {
    Real x = Real.of(guess(low.toDouble(), high.toDouble(), lowSign));
    double lastStep = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 8 * Real.BITS; i++) {
      if (x.minus(low).sign() <= 0 || high.minus(x).sign() <= 0) {
        x = low.plus(high).scaled(-1).centre();
        lastStep = Double.POSITIVE_INFINITY;
      }
      Real value = value(coefficients, x.widened(x.scaled(4 - Real.BITS)));
      Real slope = value(derivative, x);
      if (value.isZero()) {
        return x.widened(value.over(slope).scaled(1));
      } else if (value.sign() == lowSign) {
        low = x;
      } else {
        high = x;
      }
      if (!slope.isZero()) {
        Real step = value.over(slope);
        x = step.magnitude() < lastStep - 0.8 ? x.minus(step).centre() : x;
        lastStep = step.magnitude();
      }
    }
    throw new IllegalStateException("no convergence on " + coefficients);
  }

  /** Bisects the doubles by their rank. A bad guess only costs time. */
  private double guess(double low, double high, int lowSign) {
    double[] rounded = coefficients.stream().mapToDouble(Real::toDouble).toArray();
    long below = rank(Double.doubleToLongBits(low));
    long above = rank(Double.doubleToLongBits(high));
    double x = 0;
    for (int i = 0; i < Long.SIZE; i++) {
      long middle = (below >> 1) + (above >> 1);
      x = Double.longBitsToDouble(rank(middle));
      double value = 0;
      for (int k = rounded.length - 1; k >= 0; k--) {
        value = value * x + rounded[k];
      }
      if (value * lowSign > 0) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return x;
  }

  /** Orders the bits of doubles as their values. It is its own inverse. */
  private static long rank(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  private static Real value(List<Real> polynomial, Real x) {
    Real sum = polynomial.get(polynomial.size() - 1);
    for (int i = polynomial.size() - 2; i >= 0; i--) {
      sum = sum.times(x).plus(polynomial.get(i));
    }
    return sum;
  }
}
