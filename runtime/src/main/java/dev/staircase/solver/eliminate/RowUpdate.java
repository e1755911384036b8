package dev.staircase.solver.eliminate;

/** The one loop of dense elimination, in a shape that HotSpot vectorises. */
final class RowUpdate {
  /** Rows are subtracted this many at a time, so that the target is stored less often. */
  static final int GROUP = 4;

  private RowUpdate() {}

  /** Subtracts {@code factors[i] * sources[i]} for i from first to end, in some columns. */
  static void subtract(
      double[] target, double[][] sources, double[] factors, int first, int end, int from, int to) {
    int i = first;
    for (; i + GROUP <= end; i += GROUP) {
      double f0 = factors[i];
      double f1 = factors[i + 1];
      double f2 = factors[i + 2];
      double f3 = factors[i + 3];
      if (f0 != 0 || f1 != 0 || f2 != 0 || f3 != 0) {
        double[] a = sources[i];
        double[] b = sources[i + 1];
        double[] c = sources[i + 2];
        double[] d = sources[i + 3];
        for (int j = from; j < to; j++) {
          target[j] -= (f0 * a[j] + f1 * b[j]) + (f2 * c[j] + f3 * d[j]);
        }
      }
    }
    for (; i < end; i++) {
      subtract(target, sources[i], factors[i], from, to);
    }
  }

  static void subtract(double[] target, double[] source, double factor, int from, int to) {
    if (factor != 0) {
      for (int j = from; j < to; j++) {
        target[j] -= factor * source[j];
      }
    }
  }

  static void scale(double[] row, double factor, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] *= factor;
    }
  }
}
