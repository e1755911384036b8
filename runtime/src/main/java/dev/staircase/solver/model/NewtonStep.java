package dev.staircase.solver.model;

/**
 * Newton's step by Gaussian elimination. Each equation is divided by its size, so that pivoting
 * picks, among surplus equations, those that fix an unknown best, whatever their units.
 */
final class NewtonStep {
  /** Stands for the size of an equation whose terms are all zero. */
  private static final double LEAST_SIZE = 1e-140;

  /** What cancels to this fraction is zero: a pivot of noise would throw the point away. */
  private static final double CANCELLED = 1e-14;

  private final int[] equations;
  private final int[] jacobian;
  private final int unknowns;
  private final double[][] rows;
  private final int[] pivotRows;
  private final double[] step;

  NewtonStep(int[] equations, int[] jacobian, int unknowns) {
    this.equations = equations;
    this.jacobian = jacobian;
    this.unknowns = unknowns;
    rows = new double[equations.length / 2][unknowns + 1];
    pivotRows = new int[unknowns];
    step = new double[unknowns];
  }

  /** Moves the coordinates from {@code first} on. One that no equation fixes stays. */
  void take(double[] values, double[] point, int first) {
    for (int i = 0; i < rows.length; i++) {
      double weight = 1 / (values[equations[2 * i + 1]] + LEAST_SIZE);
      for (int j = first; j < unknowns; j++) {
        rows[i][j] = weight * values[jacobian[i * unknowns + j]];
      }
      rows[i][unknowns] = weight * values[equations[2 * i]];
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
    for (int i = rank; i < rows.length; i++) {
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
    for (int i = rank + 1; i < rows.length; i++) {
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
