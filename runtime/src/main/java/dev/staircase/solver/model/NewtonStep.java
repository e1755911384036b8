package dev.staircase.solver.model;

import java.util.Arrays;

/**
 * Newton's step by Gaussian elimination. Each equation is divided by its size, so that pivoting
 * picks, among surplus equations, those that fix an unknown best, whatever their units.
 */
final class NewtonStep {
  static final int NO_EDGE = -1;

  /** Stands for the size of an equation whose terms are all zero. */
  private static final double LEAST_SIZE = 1e-140;

  /** What cancels to this fraction is zero: a pivot of noise would throw the point away. */
  private static final double CANCELLED = 1e-14;

  private final int[] pairs;
  private final int[] jacobian;
  private final int unknowns;
  private final double[][] rows;
  private final int[] pivotRows;
  private final double[] step;
  private int height;

  NewtonStep(int[] equations, int[] edges, int[] jacobian, int unknowns) {
    pairs = Arrays.copyOf(equations, equations.length + edges.length);
    System.arraycopy(edges, 0, pairs, equations.length, edges.length);
    this.jacobian = jacobian;
    this.unknowns = unknowns;
    rows = new double[equations.length / 2 + 1][unknowns + 1];
    pivotRows = new int[unknowns];
    step = new double[unknowns];
  }

  /**
   * Moves the coordinates from {@code first} on. One that no equation fixes stays.
   *
   * @param edge the condition that counts as one more equation, or {@link #NO_EDGE}
   */
  void take(double[] values, double[] point, int first, int edge) {
    height = rows.length - (edge == NO_EDGE ? 1 : 0);
    for (int i = 0; i < height; i++) {
      int formula = i < rows.length - 1 ? i : i + edge;
      double weight = 1 / (values[pairs[2 * formula + 1]] + LEAST_SIZE);
      for (int j = first; j < unknowns; j++) {
        rows[i][j] = weight * values[jacobian[formula * unknowns + j]];
      }
      rows[i][unknowns] = weight * values[pairs[2 * formula]];
    }
    int rank = 0;
    for (int j = first; j < unknowns; j++) {
      pivotRows[j] = eliminate(j, rank) ? rank++ : -1;
    }
    for (int j = unknowns - 1; j >= first; j--) {
      step[j] = pivotRows[j] < 0 ? 0 : substitute(rows[pivotRows[j]], j);
      double moved = point[j] - step[j];
      // An equation whose terms all vanish at the solution is only satisfied by an exact zero.
      point[j] = Math.abs(moved) < 1e-10 * Math.abs(point[j]) ? 0 : moved;
    }
  }

  private boolean eliminate(int column, int rank) {
    int best = -1;
    double largest = 0;
    for (int i = rank; i < height; i++) {
      if (Math.abs(rows[i][column]) > largest) {
        largest = Math.abs(rows[i][column]);
        best = i;
      }
    }
    if (best < 0) {
      return false;
    }
    double[] pivot = rows[best];
    rows[best] = rows[rank];
    rows[rank] = pivot;
    for (int i = rank + 1; i < height; i++) {
      double[] row = rows[i];
      if (row[column] != 0) {
        double factor = row[column] / pivot[column];
        for (int j = column + 1; j <= unknowns; j++) {
          double rest = row[j] - factor * pivot[j];
          row[j] = Math.abs(rest) < CANCELLED * Math.abs(row[j]) ? 0 : rest;
        }
      }
    }
    return true;
  }

  private double substitute(double[] row, int column) {
    double rest = row[unknowns];
    for (int j = column + 1; j < unknowns; j++) {
      rest -= row[j] * step[j];
    }
    return rest / row[column];
  }
}
