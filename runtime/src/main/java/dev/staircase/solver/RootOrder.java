package dev.staircase.solver;

/** The lexicographic order in which roots are handed out, whichever method found them. */
final class RootOrder {
  private final int[] ranks;

  RootOrder(int mostRoots) {
    ranks = new int[mostRoots];
  }

  /** Copies roots of {@code width} doubles each. A negative zero becomes 0. */
  void copySorted(double[] source, int count, int width, double[] target) {
    int end = count * width;
    for (int r = 0, root = 0; root < end; r++, root += width) {
      int rank = r;
      for (int e = 0, earlier = 0; earlier < root; e++, earlier += width) {
        double difference = source[root] - source[earlier];
        for (int j = 1; difference == 0 && j < width; j++) {
          difference = source[root + j] - source[earlier + j];
        }
        // Its sign, where a comparison would be a branch that cannot be predicted.
        int precedes = (int) (Double.doubleToRawLongBits(difference + 0.0) >>> 63);
        ranks[e] += precedes;
        rank -= precedes;
      }
      ranks[r] = rank;
    }
    for (int j = 0; j < width; j++) {
      for (int r = 0, at = j; at < end; r++, at += width) {
        target[ranks[r] * width + j] = source[at] + 0.0;
      }
    }
  }
}
