package dev.staircase.solver;

import dev.staircase.solver.real.FixedPath;

/** Which parameters a stage can take. */
final class Inputs {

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
      if (!(size < FixedPath.MODERATE) || (size < 1 / FixedPath.MODERATE && size != 0)) {
        return false;
      }
    }
    return true;
  }
}
