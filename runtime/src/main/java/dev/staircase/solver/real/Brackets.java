package dev.staircase.solver.real;

/**
 * The action variable's polynomial for one instance, a bound on the error of each coefficient, and
 * an interval for each real root. This class holds the rule by which a fast path's answer stands.
 *
 * <p>{@link Isolation} shows that every polynomial within the bounds has exactly one root in each
 * interval and none elsewhere. So once each interval {@link #holds} a point that passes the check
 * of the equations, those points are all the real solutions, and no two are the same.
 */
final class Brackets {
  private static final int MOST_SHARPENING_STEPS = 100;

  final int degree;
  final double[] polynomial;

  /** The magnitude of each coefficient, or else the polynomial of a run on shaken parameters. */
  final double[] witness;

  final double[] errors;

  /** Intervals are in {@code t = x / (unit + |x|)}, which runs from -1 to 1. */
  double unit;

  final double[] lows;
  final double[] highs;

  /** A first estimate of each root. */
  final double[] starts;

  int count;

  Brackets(int degree) {
    this.degree = degree;
    polynomial = new double[degree + 1];
    witness = new double[degree + 1];
    errors = new double[degree + 1];
    lows = new double[degree];
    highs = new double[degree];
    starts = new double[degree];
  }

  /**
   * Whether the action variable's value at a checked point lies in an interval, and the polynomial
   * is no further from zero there than its bounds allow.
   */
  boolean holds(int root, double action) {
    double size = Math.abs(action);
    double value = 0;
    double error = 0;
    for (int i = degree; i >= 0; i--) {
      value = value * action + polynomial[i];
      error = error * size + errors[i];
    }
    double scale = unit + size;
    return Math.abs(value) <= error && lows[root] * scale < action && action < highs[root] * scale;
  }

  /** The root in an interval to all its digits, by Newton's method with bisection as a guard. */
  double sharpen(int root) {
    double low = lows[root];
    double high = highs[root];
    boolean rising = isNegativeAt(low);
    double x = starts[root];
    for (int step = 0; step < MOST_SHARPENING_STEPS; step++) {
      double value = 0;
      double slope = 0;
      for (int i = degree; i >= 0; i--) {
        slope = slope * x + value;
        value = value * x + polynomial[i];
      }
      double next = x - value / slope;
      if (Math.abs(next - x) <= 1e-10 * Math.abs(x)) {
        return next;
      }
      if ((value < 0) == rising) {
        low = folded(x);
      } else {
        high = folded(x);
      }
      double t = folded(next);
      x = low < t && t < high ? next : unfolded((low + high) / 2);
    }
    return x;
  }

  private boolean isNegativeAt(double t) {
    double value = 0;
    double power = 1;
    for (int i = degree; i >= 0; i--) {
      value = value * (unit * t) + polynomial[i] * power;
      power *= 1 - Math.abs(t);
    }
    return value < 0;
  }

  private double folded(double x) {
    return x / (unit + Math.abs(x));
  }

  double unfolded(double t) {
    return unit * t / (1 - Math.abs(t));
  }
}
