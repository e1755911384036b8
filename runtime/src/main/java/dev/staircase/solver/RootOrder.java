package dev.staircase.solver;

/** The lexicographic order in which roots are handed out, whichever method found them. */
final class RootOrder {
  private RootOrder() {}

  /** Copies roots of {@code width} doubles each. A negative zero becomes 0. */
  static void copySorted(double[] source, int count, int width, double[] target) {
    for (int r = 0; r < count; r++) {
      double first = source[r * width];
      int rank = 0;
      for (int other = 0; other < count; other++) {
        // The sign of the difference, where a comparison would be a branch that cannot be
        // predicted.
        rank += (int) (Double.doubleToRawLongBits(source[other * width] - first + 0.0) >>> 63);
        if (other != r && source[other * width] == first && precedes(source, other, r, width)) {
          rank++;
        }
      }
      for (int j = 0; j < width; j++) {
        target[rank * width + j] = source[r * width + j] + 0.0;
      }
    }
  }

  private static boolean precedes(double[] roots, int a, int b, int width) {
    for (int j = 1; j < width; j++) {
      if (roots[a * width + j] != roots[b * width + j]) {
        return roots[a * width + j] < roots[b * width + j];
      }
    }
    return a < b;
  }
}
