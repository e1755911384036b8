package dev.staircase.samples.twoview;

import java.util.Arrays;

/** An orthonormal basis of the 3 by 3 matrices M with {@code q^T M p = 0} for some pairs (p, q). */
public final class NullSpace {
  private static final int ENTRIES = 9;

  /** One constraint each, and then the axis of the reflection that clears it. */
  private final double[][] axes;

  private final double[] weights;
  private final double[][] basis;

  /**
   * The basis before the reflections. The solvers miss a matrix that has no share of the last basis
   * matrix, and with unit vectors here a plain sideways motion would have none.
   */
  private final double[][] start;

  public NullSpace(int pairs) {
    axes = new double[pairs][ENTRIES];
    weights = new double[pairs];
    basis = new double[ENTRIES - pairs][ENTRIES];
    start = new double[ENTRIES - pairs][ENTRIES];
    double[] skew = new double[ENTRIES];
    for (int b = 0; b < start.length; b++) {
      start[b][pairs + b] = 1;
      skew[pairs + b] = Math.sqrt(2 + b);
    }
    reflect(start, 0, skew, 2 / dot(skew, skew));
  }

  /** Writes the matrices one after the other, each by rows. */
  public void find(PointPair[] pairs, double[] matrices) {
    if (pairs.length != axes.length) {
      throw new IllegalArgumentException("expected " + axes.length + " pairs, not " + pairs.length);
    }
    for (int k = 0; k < axes.length; k++) {
      constrain(pairs[k], axes[k]);
    }
    for (int k = 0; k < axes.length; k++) {
      double[] axis = axes[k];
      Arrays.fill(axis, 0, k, 0);
      double length = Math.copySign(Math.sqrt(dot(axis, axis)), axis[k]);
      axis[k] += length;
      weights[k] = 1 / (length * axis[k]);
      reflect(axes, k + 1, axis, weights[k]);
    }
    for (int b = 0; b < basis.length; b++) {
      System.arraycopy(start[b], 0, basis[b], 0, ENTRIES);
    }
    for (int k = axes.length - 1; k >= 0; k--) {
      reflect(basis, 0, axes[k], weights[k]);
    }
    for (int b = 0; b < basis.length; b++) {
      System.arraycopy(basis[b], 0, matrices, b * ENTRIES, ENTRIES);
    }
  }

  private static void constrain(PointPair pair, double[] row) {
    row[6] = pair.x1();
    row[7] = pair.y1();
    row[8] = 1;
    for (int j = 0; j < 3; j++) {
      row[j] = pair.x2() * row[6 + j];
      row[3 + j] = pair.y2() * row[6 + j];
    }
  }

  /** The axis stands in variables, or it would be read again after each write to a vector. */
  private static void reflect(double[][] vectors, int from, double[] axis, double weight) {
    double a0 = axis[0];
    double a1 = axis[1];
    double a2 = axis[2];
    double a3 = axis[3];
    double a4 = axis[4];
    double a5 = axis[5];
    double a6 = axis[6];
    double a7 = axis[7];
    double a8 = axis[8];
    for (int i = from; i < vectors.length; i++) {
      double[] v = vectors[i];
      double share =
          weight
              * ((v[0] * a0 + v[1] * a1 + v[2] * a2)
                  + (v[3] * a3 + v[4] * a4 + v[5] * a5)
                  + (v[6] * a6 + v[7] * a7 + v[8] * a8));
      v[0] -= share * a0;
      v[1] -= share * a1;
      v[2] -= share * a2;
      v[3] -= share * a3;
      v[4] -= share * a4;
      v[5] -= share * a5;
      v[6] -= share * a6;
      v[7] -= share * a7;
      v[8] -= share * a8;
    }
  }

  private static double dot(double[] a, double[] b) {
    return (a[0] * b[0] + a[1] * b[1] + a[2] * b[2])
        + (a[3] * b[3] + a[4] * b[4] + a[5] * b[5])
        + (a[6] * b[6] + a[7] * b[7] + a[8] * b[8]);
  }
}
