package dev.staircase.solver.eliminate;

/** Gauss and Jordan's elimination with partial pivoting, a group of columns at a time. */
final class DenseEchelon {
  private DenseEchelon() {}

  /**
   * Leaves in row k, from {@code firstWanted} on, the columns after the pivots of the row whose
   * pivot k is 1 and whose other pivots are 0. A zero pivot gives entries that are not finite.
   */
  static void reduce(double[][] rows, int count, int pivots, int width, int firstWanted) {
    for (int first = 0; first < pivots; first += RowUpdate.GROUP) {
      int end = Math.min(pivots, first + RowUpdate.GROUP);
      for (int k = first; k < end; k++) {
        double[] pivot = choosePivot(rows, count, k);
        RowUpdate.subtract(pivot, rows, pivot, first, k, end, width);
        clearWithinGroup(rows, count, k, end);
      }
      for (int i = end; i < count; i++) {
        RowUpdate.subtract(rows[i], rows, rows[i], first, end, end, width);
      }
    }
    for (int k = pivots - 1; k >= firstWanted; k--) {
      RowUpdate.subtract(rows[k], rows, rows[k], k + 1, pivots, pivots, width);
      RowUpdate.scale(rows[k], 1 / rows[k][k], pivots, width);
    }
  }

  private static double[] choosePivot(double[][] rows, int count, int k) {
    int best = k;
    double largest = 0;
    for (int i = k; i < count; i++) {
      double size = Math.abs(rows[i][k]);
      if (size > largest) {
        largest = size;
        best = i;
      }
    }
    double[] pivot = rows[best];
    rows[best] = rows[k];
    rows[k] = pivot;
    return pivot;
  }

  /** Each row keeps its multiplier in the place of the entry that it cancels. */
  private static void clearWithinGroup(double[][] rows, int count, int k, int end) {
    double[] pivot = rows[k];
    double inverse = 1 / pivot[k];
    for (int i = k + 1; i < count; i++) {
      double[] row = rows[i];
      double factor = row[k] * inverse;
      row[k] = factor;
      for (int j = k + 1; j < end; j++) {
        row[j] -= factor * pivot[j];
      }
    }
  }
}
