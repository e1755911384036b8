package dev.staircase.solver.eliminate;

/** Complex vectors as arrays in which entry i is the pair of doubles at 2i and 2i + 1. */
public final class ComplexVectors {
  private ComplexVectors() {}

  /** Within a factor of 1.5 of the modulus of an entry, and cheaper. */
  public static double size(double[] vector, int i) {
    return Math.abs(vector[2 * i]) + Math.abs(vector[2 * i + 1]);
  }

  public static boolean isReal(double[] vector) {
    for (int part = 1; part < vector.length; part += 2) {
      if (vector[part] != 0) {
        return false;
      }
    }
    return true;
  }

  /** The size of the largest entry, or NaN if there is one. */
  public static double norm(double[] vector) {
    double largest = 0;
    for (int i = 0; i < vector.length / 2; i++) {
      largest = Math.max(largest, size(vector, i));
    }
    return largest;
  }

  public static double distance(double[] a, double[] b, int i) {
    return Math.abs(a[2 * i] - b[2 * i]) + Math.abs(a[2 * i + 1] - b[2 * i + 1]);
  }

  public static double distance(double[] a, double[] b) {
    double largest = 0;
    for (int i = 0; i < a.length / 2; i++) {
      largest = Math.max(largest, distance(a, b, i));
    }
    return largest;
  }

  /**
   * Solves a consistent system, of at least as many rows as unknowns, by elimination with row
   * pivoting. Right-hand sides follow the unknowns' columns; row i is left with unknown i in them.
   *
   * @return false if a pivot is zero or not a number
   */
  public static boolean solve(double[][] rows, int unknowns, int columns) {
    for (int k = 0; k < unknowns; k++) {
      int best = k;
      for (int i = k + 1; i < rows.length; i++) {
        if (size(rows[i], k) > size(rows[best], k)) {
          best = i;
        }
      }
      double[] pivot = rows[best];
      rows[best] = rows[k];
      rows[k] = pivot;
      if (!(size(pivot, k) > 0)) {
        return false;
      }
      divideByEntry(pivot, k, columns);
      for (int i = k + 1; i < rows.length; i++) {
        cancelEntry(rows[i], pivot, k, k + 1, columns);
      }
    }
    for (int k = unknowns - 1; k > 0; k--) {
      for (int i = 0; i < k; i++) {
        cancelEntry(rows[i], rows[k], k, unknowns, columns);
      }
    }
    return true;
  }

  private static void divideByEntry(double[] row, int k, int columns) {
    double scale = 1 / size(row, k);
    double real = row[2 * k] * scale;
    double imaginary = row[2 * k + 1] * scale;
    scale /= real * real + imaginary * imaginary;
    for (int j = 2 * k + 2; j < 2 * columns; j += 2) {
      double product = (row[j] * real + row[j + 1] * imaginary) * scale;
      row[j + 1] = (row[j + 1] * real - row[j] * imaginary) * scale;
      row[j] = product;
    }
  }

  private static void cancelEntry(double[] row, double[] pivot, int k, int from, int to) {
    double real = row[2 * k];
    double imaginary = row[2 * k + 1];
    for (int j = 2 * from; j < 2 * to; j += 2) {
      row[j] -= real * pivot[j] - imaginary * pivot[j + 1];
      row[j + 1] -= real * pivot[j + 1] + imaginary * pivot[j];
    }
  }
}
