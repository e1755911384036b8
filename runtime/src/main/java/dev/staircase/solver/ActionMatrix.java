package dev.staircase.solver;

import java.util.Arrays;

/**
 * Multiplication by the action variable in the quotient ring. Its eigenvalues are the values of
 * that variable at the roots, and no method here changes them.
 */
final class ActionMatrix {
  private static final int BALANCING_SWEEPS = 20;

  final double[][] entries;
  private final int size;
  private final double[] factors;

  /** Row k holds the characteristic polynomial of the leading k by k block. */
  private final double[][] minors;

  ActionMatrix(int size) {
    this.size = size;
    entries = new double[size][size];
    factors = new double[size];
    minors = new double[size + 1][size + 1];
    for (int k = 0; k <= size; k++) {
      minors[k][k] = 1;
    }
  }

  void load(Scheme scheme, double[] reduced) {
    int row = 0;
    for (int chain = 0; chain < scheme.chainLengths.length; chain++) {
      System.arraycopy(reduced, chain * size, entries[row++], 0, size);
      for (int i = 1; i < scheme.chainLengths[chain]; i++, row++) {
        Arrays.fill(entries[row], 0);
        entries[row][row - 1] = 1;
      }
    }
  }

  /**
   * Scales by powers of two until each row is as large as its column (Parlett and Reinsch 1969).
   */
  void balance() {
    boolean changed = true;
    for (int sweep = 0; changed && sweep < BALANCING_SWEEPS; sweep++) {
      changed = false;
      for (int i = 0; i < size; i++) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < size; j++) {
          row += Math.abs(entries[i][j]);
          column += Math.abs(entries[j][i]);
        }
        int shift = (Math.getExponent(row) - Math.getExponent(column)) / 2;
        if (shift != 0 && row > 0 && column > 0) {
          changed = true;
          double scale = Math.scalb(1.0, shift);
          for (int j = 0; j < size; j++) {
            entries[i][j] /= scale;
            entries[j][i] *= scale;
          }
        }
      }
    }
  }

  /** Clears all below the subdiagonal by pivoted eliminations (Martin and Wilkinson 1968). */
  void reduceToHessenberg() {
    for (int k = 1; k + 1 < size; k++) {
      int best = k;
      double largest = Math.abs(entries[k][k - 1]);
      for (int i = k + 1; i < size; i++) {
        double candidate = Math.abs(entries[i][k - 1]);
        if (candidate > largest) {
          largest = candidate;
          best = i;
        }
      }
      if (largest > 0) {
        exchange(k, best);
        clearBelow(k);
      }
    }
  }

  private void exchange(int a, int b) {
    double[] displaced = entries[a];
    entries[a] = entries[b];
    entries[b] = displaced;
    for (double[] row : entries) {
      double entry = row[a];
      row[a] = row[b];
      row[b] = entry;
    }
  }

  private void clearBelow(int k) {
    double[] pivot = entries[k];
    double inverse = 1 / pivot[k - 1];
    for (int i = k + 1; i < size; i++) {
      double[] row = entries[i];
      double factor = row[k - 1] * inverse;
      factors[i] = factor;
      row[k - 1] = 0;
      if (factor != 0) {
        for (int j = k; j < size; j++) {
          row[j] -= factor * pivot[j];
        }
      }
    }
    for (double[] row : entries) {
      double sum = row[k];
      for (int j = k + 1; j < size; j++) {
        sum += factors[j] * row[j];
      }
      row[k] = sum;
    }
  }

  /** The characteristic polynomial of the Hessenberg form, lowest degree first (La Budde 1963). */
  double[] characteristicPolynomial() {
    for (int k = 0; k < size; k++) {
      double[] next = minors[k + 1];
      next[0] = 0;
      System.arraycopy(minors[k], 0, next, 1, k);
      double subdiagonal = 1;
      for (int i = k; i >= 0; i--) {
        double factor = subdiagonal * entries[i][k];
        double[] minor = minors[i];
        for (int j = 0; j <= i; j++) {
          next[j] -= factor * minor[j];
        }
        subdiagonal *= i > 0 ? entries[i][i - 1] : 0;
      }
    }
    return minors[size];
  }
}
