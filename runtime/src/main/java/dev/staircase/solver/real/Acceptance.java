package dev.staircase.solver.real;

import dev.staircase.solver.plan.Residuals;
import dev.staircase.solver.plan.TemplatePlan;

/**
 * The rule by which a fast path's answer stands.
 *
 * <p>{@link Isolation} shows that every polynomial within the error has exactly one root in each
 * interval and none elsewhere. So once each interval holds a sharp point that passes the check of
 * the equations, those points are all the real solutions, and no two are the same.
 *
 * <p>Each condition is an excess that must be at most 0, which NaN is not. Unlike comparisons,
 * these vectorise, so {@link LaneCheck} applies the very same.
 */
final class Acceptance {
  /** A step carries the rounding of the equations, so a short one shows the root to be sharp. */
  private static final double SHORT_STEP = 1e-8;

  /** A coordinate this small, beside the others, is zero as far as rounding shows. */
  private static final double NEGLIGIBLE = 1e-14;

  private Acceptance() {}

  /** A coordinate with a negligible doubt passes if it is within this many times the doubt of 0. */
  static double zeroWidth(TemplatePlan plan) {
    return plan.isNormwise() ? 1 / SHORT_STEP : 4;
  }

  /** How far a coordinate may be off, by its step and a sample of its rounding. */
  static double doubt(double from, double to, double blur) {
    return Math.abs(to - from) + Math.abs(blur);
  }

  /** Of that doubt, where {@code length} is the sum of the sizes of all coordinates. */
  static double excessOfStep(double step, double to, double length, double zeroWidth) {
    double size = Math.abs(to);
    return Math.min(
        step - SHORT_STEP * size, Math.max(step - NEGLIGIBLE * length, size - zeroWidth * step));
  }

  /** Of the polynomial's value at a checked point, which tests the bound on its error too. */
  static double excessOfValue(double value, double error) {
    return Math.abs(value) - error;
  }

  /** Of the action variable beyond an open interval, whose ends are as in {@link Brackets}. */
  static double excessOfPlace(double action, double low, double high, double unit) {
    double scale = unit + Math.abs(action);
    return Math.max(low * scale - action, action - high * scale) + Double.MIN_NORMAL;
  }

  /** Whether a step ended at a sharp root, given its results and the equations' values there. */
  static boolean isRoot(double[] from, double[] improved, double[] evaluated, double zeroWidth) {
    int unknowns = from.length;
    double length = 0;
    for (int j = 0; j < unknowns; j++) {
      length += Math.abs(improved[j]);
    }
    boolean isShort = true;
    for (int j = 0; j < unknowns; j++) {
      double step = doubt(from[j], improved[j], improved[unknowns + j]);
      // The usual case first, as a lone minimum or maximum is slow.
      isShort &=
          step < SHORT_STEP * Math.abs(improved[j])
              || excessOfStep(step, improved[j], length, zeroWidth) <= 0;
    }
    return isShort && Residuals.areSmall(evaluated);
  }

  /** Whether the action variable's value at such a root is the one that an interval isolates. */
  static boolean belongs(double action, Brackets brackets, int root) {
    double[] polynomial = brackets.polynomial;
    double[] errors = brackets.errors;
    double size = Math.abs(action);
    double value = polynomial[brackets.degree];
    double error = errors[brackets.degree];
    for (int i = brackets.degree - 1; i >= 0; i--) {
      value = value * action + polynomial[i];
      error = error * size + errors[i];
    }
    return excessOfValue(value, error) <= 0 && isWithin(action, brackets, root);
  }

  static boolean isWithin(double action, Brackets brackets, int root) {
    return excessOfPlace(action, brackets.lows[root], brackets.highs[root], brackets.unit) <= 0;
  }
}
