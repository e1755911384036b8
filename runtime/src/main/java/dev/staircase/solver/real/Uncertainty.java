package dev.staircase.solver.real;

import dev.staircase.solver.plan.Action;
import dev.staircase.solver.plan.ParameterErrors;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.seam.FixedFormulas;
import org.jspecify.annotations.Nullable;

/**
 * Decides how far a polynomial can be trusted, and isolates its roots on that footing.
 *
 * <p>A first bound takes each coefficient by itself. It comes from a running error analysis, or
 * from a second run on shaken parameters. If that leaves a doubt, two or three runs give samples of
 * the error as a polynomial. Those are far smaller near a cluster of roots, where the errors of the
 * coefficients cancel, and several samples are seldom all small by chance.
 */
final class Uncertainty {
  private static final int SAMPLES = 3;

  /** A run moves each parameter by about this fraction, which changes all rounding. */
  private static final double SHAKE = 0x1p-48;

  private static final double ONE_SAMPLE_SAFETY = 0x1p13;

  /** Either is as unlikely to be outdone by the true error: once in a few million times. */
  private static final double TWO_SAMPLES_SAFETY = 0x1p11;

  private static final double ALL_SAMPLES_SAFETY = 0x1p7;

  /** With no real root to bear the samples out, they are trusted this much less. */
  private static final double UNWITNESSED_SAFETY = 0x1p10;

  /** Turns the magnitudes of a running error analysis into bounds. */
  static final double MAGNITUDE_SAFETY = 0x1p-47;

  /** Runs that all lose a small term agree. So a bound keeps the part that one rounding can be. */
  private static final double MOST_DISCOUNT = 0x1p-7;

  private static final int MOST_ZEROS = 4;
  private static final int NOISE_BITS = 36;

  /** Covers the rounding in the isolation itself, for each degree. */
  private static final double OWN_ROUNDING = 0x1p-49;

  /** Below this, a coefficient may have lost digits to underflow. */
  private static final double LEAST_ERROR = 1e-250;

  /** For each run and each parameter, its factor. They follow no pattern. */
  final double[][] shakes;

  private final Subdivision subdivision;
  private final @Nullable Discs discs;
  private final PolynomialSource elimination;
  private final ParameterErrors inputs;
  private final boolean bounded;
  private final double[] shaken;
  private final double[] error;

  /** {@code bounded} tells whether the first bound is a running error analysis. */
  Uncertainty(
      FixedFormulas formulas,
      int degree,
      Action action,
      PolynomialSource elimination,
      ParameterErrors inputs,
      boolean bounded) {
    int parameterCount = inputs.blur.length;
    this.inputs = inputs;
    subdivision = new Subdivision(formulas, degree, action.squared);
    discs = degree <= TemplatePlan.MOST_BY_FORMULA ? new Discs(degree, action.squared) : null;
    this.elimination = elimination;
    this.bounded = bounded;
    shaken = new double[parameterCount];
    error = new double[degree + 1];
    shakes = new double[SAMPLES][parameterCount];
    int bits = 1;
    for (double[] run : shakes) {
      for (int i = 0; i < parameterCount; i++) {
        bits = bits * 1_664_525 + 1_013_904_223;
        double size = 0.25 + ((bits >>> 20) & 0xff) / 256.0;
        run[i] = 1 + SHAKE * (bits < 0 ? -size : size);
      }
    }
  }

  /** The polynomial of one of the runs on shaken parameters. */
  void sample(double[] parameters, int run, double[] polynomial) {
    elimination.findPolynomial(shaken(parameters, run), polynomial);
  }

  /** The parameters of such a run, in an array that the next one overwrites. */
  double[] shaken(double[] parameters, int run) {
    double[] factors = shakes[run];
    for (int i = 0; i < shaken.length; i++) {
      shaken[i] = ParameterErrors.shaken(parameters[i], inputs.blur[i], factors[i]);
    }
    return shaken;
  }

  /** Fills in the intervals from the polynomial and its witness, or fails. */
  boolean isolate(double[] parameters, Brackets brackets) {
    if (discs != null && discs.isolate(brackets)) {
      return holds(discs, parameters, brackets);
    }
    if (!(subdivision.isolate(brackets) && holds(subdivision, parameters, brackets))) {
      return false;
    }
    // A formula's roots need no refinement, so the plan has none for these either.
    for (int r = 0; discs != null && r < brackets.count; r++) {
      brackets.starts[r] = brackets.sharpen(r);
    }
    return true;
  }

  private boolean holds(Isolation isolation, double[] parameters, Brackets brackets) {
    double distrust = brackets.count > 0 ? 1 : UNWITNESSED_SAFETY;
    boolean withstands =
        isolation.withstands(bound(brackets), bounded ? inputs.amplification : distrust);
    return (bounded && withstands)
        || (!mayEndInNoise(brackets.polynomial)
            && (withstands || withstandsSamples(isolation, parameters, brackets, distrust)));
  }

  /**
   * Whether the smallest roots are so far below the others that they may be zeros. Their
   * coefficients would then be rounding noise, which takes few values and is often the same twice.
   */
  private static boolean mayEndInNoise(double[] polynomial) {
    int degree = polynomial.length - 1;
    int last = Math.getExponent(polynomial[0]);
    boolean gap = false;
    for (int k = 1; k < degree && k <= MOST_ZEROS; k++) {
      int own = Math.getExponent(polynomial[k]);
      int nextRoot = own - Math.getExponent(polynomial[k + 1]);
      if (k + 1 < degree) {
        nextRoot = Math.min(nextRoot, (own - Math.getExponent(polynomial[k + 2])) / 2);
      }
      gap |= last + NOISE_BITS < own + k * nextRoot;
    }
    return gap;
  }

  private double[] bound(Brackets brackets) {
    double[] polynomial = brackets.polynomial;
    double[] witness = brackets.witness;
    double[] errors = brackets.errors;
    for (int i = 0; i < errors.length; i++) {
      double observed =
          bounded
              ? MAGNITUDE_SAFETY * witness[i]
              : ONE_SAMPLE_SAFETY * Math.abs(witness[i] - polynomial[i]);
      errors[i] = withOwnRounding(observed, polynomial[i], brackets.degree);
    }
    return errors;
  }

  static double withOwnRounding(double error, double coefficient, int degree) {
    return error + (OWN_ROUNDING * degree * Math.abs(coefficient) + LEAST_ERROR);
  }

  private boolean withstandsSamples(
      Isolation isolation, double[] parameters, Brackets brackets, double distrust) {
    double[] polynomial = brackets.polynomial;
    for (int i = 0; i < error.length; i++) {
      error[i] = OWN_ROUNDING * brackets.degree * Math.abs(polynomial[i]) + LEAST_ERROR;
      error[i] += bounded ? MOST_DISCOUNT * brackets.errors[i] : 0;
    }
    isolation.deduct(error);
    for (int run = 0; run < SAMPLES; run++) {
      if (run == 0 && !bounded) {
        System.arraycopy(brackets.witness, 0, error, 0, error.length);
      } else {
        sample(parameters, run, error);
      }
      for (int i = 0; i < error.length; i++) {
        error[i] -= polynomial[i];
      }
      double load = distrust * isolation.addError(error);
      if (!(ALL_SAMPLES_SAFETY * load < 1)) {
        return false;
      }
      if (run == 1 && TWO_SAMPLES_SAFETY * load < 1) {
        return true;
      }
    }
    return true;
  }
}
