package dev.staircase.solver.plan;

/** The check that every returned root has passed. */
public final class Residuals {
  /** By what fraction the terms of an equation may have to change for a point to be its root. */
  public static final double TOLERANCE = 1e-13;

  private Residuals() {}

  /** Takes what {@link Formula#EVALUATE} gives. */
  public static boolean areSmall(double[] values) {
    int equations = values.length / 2;
    boolean small = true;
    for (int i = 0; i < equations; i++) {
      small &= isSmall(values[i], values[equations + i]);
    }
    return small;
  }

  public static boolean isSmall(double value, double magnitude) {
    return excess(value, magnitude) <= 0;
  }

  /** By how much a value is too large. It is NaN if the magnitude has overflowed. */
  public static double excess(double value, double magnitude) {
    return Math.abs(value) - TOLERANCE * magnitude + 0 * magnitude;
  }
}
