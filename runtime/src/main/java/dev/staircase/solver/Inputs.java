package dev.staircase.solver;

/** Which parameters a stage can take. */
final class Inputs {
  /** Products of values between this and its reciprocal stay far from overflow and underflow. */
  private static final double MODERATE = 0x1p60;

  private Inputs() {}

  static boolean areFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  static boolean areModerate(double[] values) {
    for (double value : values) {
      double size = Math.abs(value);
      if (!(size < MODERATE) || (size < 1 / MODERATE && size != 0)) {
        return false;
      }
    }
    return true;
  }
}
