package dev.staircase.testing.machines;

import java.util.Arrays;

/** A 4 by 4 matrix, row by row: a rigid motion, or the rate of one. */
final class Motion {
  static final double[] X = {1, 0, 0};
  static final double[] Y = {0, 1, 0};
  static final double[] Z = {0, 0, 1};
  static final Motion IDENTITY = shift(0, 0, 0);

  private final double[] entries;

  private Motion(double... entries) {
    this.entries = entries;
  }

  static Motion shift(double... by) {
    return new Motion(1, 0, 0, by[0], 0, 1, 0, by[1], 0, 0, 1, by[2], 0, 0, 0, 1);
  }

  /** Rodrigues' formula, for a unit axis. */
  static Motion turn(double[] axis, double angle) {
    double[] circle = Vectors.towards(angle);
    double[] entries = spin(axis).entries;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        double along = axis[i] * axis[j];
        double across = (i == j ? 1 : 0) - along;
        entries[4 * i + j] = along + circle[0] * across + circle[1] * entries[4 * i + j];
      }
    }
    entries[15] = 1;
    return new Motion(entries);
  }

  /** The rate of a turn about an axis, at the angle 0. */
  static Motion spin(double[] a) {
    return new Motion(0, -a[2], a[1], 0, a[2], 0, -a[0], 0, -a[1], a[0], 0, 0, 0, 0, 0, 0);
  }

  /** The rate of a shift along an axis. */
  static Motion glide(double[] a) {
    return new Motion(0, 0, 0, a[0], 0, 0, 0, a[1], 0, 0, 0, a[2], 0, 0, 0, 0);
  }

  Motion times(Motion other) {
    double[] product = new double[16];
    for (int i = 0; i < 16; i++) {
      for (int k = 0; k < 4; k++) {
        product[i] += entries[(i & 12) + k] * other.entries[4 * k + (i & 3)];
      }
    }
    return new Motion(product);
  }

  double[] moved(double[] point) {
    return times(shift(point)).at(3, 7, 11);
  }

  double[] at(int... indices) {
    double[] values = new double[indices.length];
    Arrays.setAll(values, i -> entries[indices[i]]);
    return values;
  }
}
