package dev.staircase.solver;

import dev.staircase.error.InvalidArgumentException;

/** The checks on what a solver is given. */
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

  static void requireLength(String array, int length, int expected) {
    if (length != expected) {
      throw new InvalidArgumentException(
          array + " has length " + length + ", but this solver takes " + expected);
    }
  }

  static void requireRoom(String array, int length, int least) {
    if (length < least) {
      throw new InvalidArgumentException(
          array + " has length " + length + ", but needs room for " + least);
    }
  }
}
