package dev.staircase.solver.real;

/**
 * The action variable's polynomial for one instance, a bound on the error of each coefficient, and
 * an interval for each real root.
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

  double afterNewtonStep(double x) {
    double value = polynomial[degree];
    double slope = 0;
    for (int i = degree - 1; i >= 0; i--) {
      slope = slope * x + value;
      value = value * x + polynomial[i];
    }
    return x - value / slope;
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

  double folded(double x) {
    return x / (unit + Math.abs(x));
  }

  double unfolded(double t) {
    return unit * t / (1 - Math.abs(t));
  }
}
