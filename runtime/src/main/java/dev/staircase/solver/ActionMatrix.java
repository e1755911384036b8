package dev.staircase.solver;

import java.util.Arrays;

/**
 * Multiplication by the action variable in the quotient ring. Its eigenvalues are the values of
 * that variable at the roots, and no method here changes them.
 */
final class ActionMatrix {
  private static final int BALANCING_SWEEPS = 20;

  /** A last column holds the index that each row was loaded at, and so records the swaps. */
  final double[][] entries;

  private final int size;

  /** Row k holds the characteristic polynomial of the leading k by k block. */
  private final double[][] minors;

  private final double[] inverses;
  private final double[] coordinates;

  ActionMatrix(int size) {
    this.size = size;
    entries = new double[size][size + 1];
    inverses = new double[size];
    coordinates = new double[size];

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
    for (int i = 0; i < size; i++) {
      entries[i][size] = i;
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

  /** The characteristic polynomial, lowest degree first. */
  double[] characteristicPolynomial(TemplateSolver formulas) {
    formulas.reduceToHessenberg(entries);
    formulas.expandMinors(entries, minors);
    return minors[size];
  }

  /**
   * Eliminates below the subdiagonal with pivoting (Martin and Wilkinson 1968). The entries there
   * are left as they are, and stand for zeros.
   */
  static void reduceToHessenberg(double[][] matrix) {
    int size = matrix.length;
    for (int k = 1; k + 1 < size; k++) {
      double inverse = choosePivot(matrix, k);
      double[] pivot = matrix[k];
      for (int i = k + 1; i < size; i++) {
        double[] row = matrix[i];
        double factor = row[k - 1] * inverse;
        for (int j = k; j < size; j++) {
          row[j] -= factor * pivot[j];
        }
      }
      for (double[] row : matrix) {
        double sum = 0;
        for (int j = k + 1; j < size; j++) {
          sum += matrix[j][k - 1] * inverse * row[j];
        }
        row[k] += sum;
      }
    }
  }

  static double choosePivot(double[][] matrix, int k) {
    int best = Elimination.largestInColumn(matrix, k - 1, k, matrix.length);
    double[] pivot = matrix[best];
    matrix[best] = matrix[k];
    matrix[k] = pivot;
    for (double[] row : matrix) {
      double entry = row[k];
      row[k] = row[best];
      row[best] = entry;
    }
    return pivot[k - 1] == 0 ? 0 : 1 / pivot[k - 1];
  }

  /** After {@link #characteristicPolynomial}, readies the matrix for {@link #eigenvector}. */
  void invertSubdiagonal() {
    for (int i = 1; i < size; i++) {
      inverses[i] = 1 / entries[i][i - 1];
    }
  }

  /** Hyman's recurrence on the Hessenberg form, taken back to the basis. The scale is arbitrary. */
  void eigenvector(double eigenvalue, double[] vector) {
    double[] x = coordinates;
    x[size - 1] = 1;
    for (int i = size - 1; i > 0; i--) {
      double[] row = entries[i];
      double sum = 0;
      for (int j = size - 1; j > i; j--) {
        sum += row[j] * x[j];
      }
      x[i - 1] = ((eigenvalue - row[i]) * x[i] - sum) * inverses[i];
    }
    for (int i = 0; i < size; i++) {
      double[] row = entries[i];
      double sum = x[i];
      for (int k = 1; k < i; k++) {
        sum += row[k - 1] * x[k];
      }
      vector[(int) row[size]] = sum;
      x[i] *= inverses[i];
    }
  }

  /** La Budde's recurrence on a Hessenberg matrix. */
  static void expandMinors(double[][] matrix, double[][] minors) {
    for (int k = 0; k < matrix.length; k++) {
      double[] next = minors[k + 1];
      next[0] = 0;
      System.arraycopy(minors[k], 0, next, 1, k);
      double subdiagonal = 1;
      for (int i = k; i >= 0; i--) {
        double factor = subdiagonal * matrix[i][k];
        double[] minor = minors[i];
        for (int j = 0; j <= i; j++) {
          next[j] -= factor * minor[j];
        }
        subdiagonal *= i > 0 ? matrix[i][i - 1] : 0;
      }
    }
  }
}
