package dev.staircase.solver.plan;

/**
 * The errors of parameters that were computed, as the coefficients of a lowered model are. Those
 * that a user gives have none beyond their last digit, which every method allows for.
 */
public final class ParameterErrors {
  /** A method that shakes a parameter by 2^-48 of its blur moves it by its own rounding. */
  public static final double BLUR_PER_SIZE = 0x1p-5;

  /** Past this {@link #amplification}, a parameter may be mere noise. */
  public static final double NOISY = 0x1p17;

  /**
   * Where the blurs lie further apart, equations can agree in all their digits. The determinant in
   * a fast path's Newton step is then noise, and a short step shows nothing.
   */
  public static final double WIDEST_SPREAD = 0x1p50;

  /** For each parameter, that part of its error bound, with the parameter's sign. */
  public final double[] blur;

  /** How many times its own size the blur of a parameter is at most, and at least 1. */
  public double amplification = 1;

  /** Whether the parameters are computed. */
  public boolean areKnown;

  /** Whether their blurs are within {@link #WIDEST_SPREAD}. */
  public boolean areEven = true;

  ParameterErrors(int count) {
    blur = new double[count];
  }

  /** Takes the parameters, and the places in an array of values that hold their error bounds. */
  public void set(double[] parameters, double[] values, int[] sizeSlots) {
    double largest = 1;
    double most = 0;
    double least = Double.MAX_VALUE;
    for (int i = 0; i < sizeSlots.length; i++) {
      double own = BLUR_PER_SIZE * values[sizeSlots[i]];
      blur[i] = Math.copySign(own, parameters[i]);
      most = own > most ? own : most;
      least = own < least && own != 0 ? own : least;
      if (!(own <= Math.abs(parameters[i]))) {
        largest = Math.max(largest, amplification(parameters[i], own));
      }
    }
    amplification = largest;
    areEven = most <= WIDEST_SPREAD * least;
    areKnown = sizeSlots.length > 0;
  }

  public static double amplification(double parameter, double blur) {
    return Math.abs(blur) / (Math.abs(parameter) + Double.MIN_NORMAL);
  }

  /**
   * Whether a root may be a point of a curve, though its action variable is sharp. Zero over a
   * pivot of noise is zero in every sample, so the fast paths cannot see that.
   */
  public boolean mayHideCurve(double[] roots, int from, int to) {
    int zeros = 0;
    for (int j = from; j < to; j++) {
      zeros += roots[j] == 0 ? 1 : 0;
    }
    return areKnown && (amplification > NOISY || zeros > 1);
  }

  /** The parameter times a factor near 1, and moved by as much of its blur. */
  public static double shaken(double parameter, double blur, double factor) {
    return factor * parameter + (factor - 1) * blur;
  }

  /** A number of size 1/2 to 1, without a pattern, so that errors along them do not cancel. */
  public static double direction(int sample, int index) {
    int bits = (index * 2 + sample * 0x632be5ab + 1) * 0x9e3779b1;
    bits = (bits ^ bits >>> 15) * 0x85ebca6b;
    double size = 0.5 + (bits >>> 8 & 0xffff) * 0x1p-17;
    return bits < 0 ? -size : size;
  }

  /** How far one sample moves a parameter, for each unit of relative error in its terms. */
  public double move(int sample, int index) {
    return direction(sample, index) * blur[index] / BLUR_PER_SIZE;
  }
}
