package dev.staircase.solver.model;

import dev.staircase.solver.plan.ParameterErrors;
import org.jspecify.annotations.Nullable;

/**
 * Newton's step by Gaussian elimination. Each equation is divided by its size, so that pivoting
 * picks, among surplus equations, those that fix an unknown best, whatever their units.
 */
final class NewtonStep {
  /** Stands for the size of an equation whose terms are all zero. */
  private static final double LEAST_SIZE = 1e-140;

  /** What cancels to this fraction is zero: a pivot of noise would throw the point away. */
  private static final double CANCELLED = 1e-14;

  /** Makes an edge the pivot, so that the point ends on it. */
  private static final double EDGE_WEIGHT = 0x1p40;

  private final int[] pairs;
  private final int equations;
  private final int[] jacobian;
  private final int unknowns;
  private final double[][] rows;
  private final int[] pivotRows;
  private final double[] step;
  private int height;

  /** A pivot below this share of its column counts as none, so that no step runs along a curve. */
  double leastPivot;

  NewtonStep(int[] equations, int[] edges, int[] jacobian, int unknowns) {
    pairs = Conditions.join(equations, edges);
    this.equations = equations.length / 2;
    this.jacobian = jacobian;
    this.unknowns = unknowns;
    rows = new double[pairs.length / 2][unknowns + 1];
    pivotRows = new int[unknowns];
    step = new double[unknowns];
  }

  /**
   * Moves the coordinates from {@code first} on. One that no equation fixes stays.
   *
   * @param edges for each closed condition, whether it counts as one more equation
   */
  void take(double[] values, double[] point, int first, boolean @Nullable [] edges) {
    height = 0;
    for (int i = 0; i < rows.length; i++) {
      if (i < equations || (edges != null && edges[i - equations])) {
        addRow(values, i, first, values[pairs[2 * i]]);
      }
    }
    solve(first);
    for (int j = first; j < unknowns; j++) {
      double moved = point[j] - step[j];
      // An equation whose terms all vanish at the solution is only satisfied by an exact zero.
      point[j] = Math.abs(moved) < 1e-10 * Math.abs(point[j]) ? 0 : moved;
    }
  }

  /** A sample of the point's error: the step, if each equation is off by a fraction of its size. */
  double[] error(double[] values, double fraction, int sample) {
    height = 0;
    for (int i = 0; i < equations; i++) {
      double noise = fraction * ParameterErrors.direction(sample, i) * values[pairs[2 * i + 1]];
      addRow(values, i, 0, values[pairs[2 * i]] + noise);
    }
    solve(0);
    return step;
  }

  /** Whether the last step found a pivot for every coordinate. */
  boolean hasFullRank() {
    boolean full = true;
    for (int row : pivotRows) {
      full &= row >= 0;
    }
    return full;
  }

  private void addRow(double[] values, int formula, int first, double value) {
    double weight =
        (formula < equations ? 1 : EDGE_WEIGHT) / (values[pairs[2 * formula + 1]] + LEAST_SIZE);
    double[] row = rows[height++];
    for (int j = first; j < unknowns; j++) {
      row[j] = weight * values[jacobian[formula * unknowns + j]];
    }
    row[unknowns] = weight * value;
  }

  private void solve(int first) {
    int rank = 0;
    for (int j = first; j < unknowns; j++) {
      pivotRows[j] = eliminate(j, rank) ? rank++ : -1;
    }
    for (int j = unknowns - 1; j >= first; j--) {
      step[j] = pivotRows[j] < 0 ? 0 : substitute(rows[pivotRows[j]], j);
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
    for (int i = 0; i < rank && leastPivot > 0; i++) {
      best = largest < leastPivot * Math.abs(rows[i][column]) ? -1 : best;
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
