package dev.staircase.solver;

import java.util.Arrays;

/**
 * The characteristic polynomials of action matrices in lanes, through Householder's Hessenberg
 * form.
 */
final class LaneActionMatrix {
  private final Lanes lanes;
  private final int size;
  private final int[] chainLengths;
  private final double[][] reduced;
  private final double[][][] rows;
  private final double[][][] columns;
  private final double[][] subdiagonal;

  /** Entry [j][k] is the coefficient of degree j for the leading k by k block. */
  private final double[][][] minors;

  private final double[][] factors;
  private final double[] weight;
  private final double[] product;

  LaneActionMatrix(Lanes lanes, Scheme scheme, double[][] reduced) {
    this.lanes = lanes;
    this.reduced = reduced;
    size = scheme.last.basis;
    chainLengths = scheme.chainLengths;
    rows = new double[size][size][lanes.width()];
    columns = LaneElimination.transposed(rows);
    subdiagonal = new double[size][lanes.width()];
    if (size > 1) {
      subdiagonal[size - 1] = rows[size - 1][size - 2];
    }
    minors = new double[size + 1][size + 1][lanes.width()];
    for (int k = 0; k <= size; k++) {
      Arrays.fill(minors[k][k], 1);
    }
    factors = new double[size][lanes.width()];
    weight = new double[lanes.width()];
    product = new double[lanes.width()];
  }

  void computePolynomials() {
    load();
    for (int k = 1; k + 1 < size; k++) {
      clearBelow(k);
    }
    for (int k = 0; k < size; k++) {
      expandMinor(k);
    }
  }

  void copyPolynomial(int lane, double[] coefficients) {
    for (int j = 0; j <= size; j++) {
      coefficients[j] = minors[j][size][lane];
    }
  }

  private void load() {
    int row = 0;
    for (int chain = 0; chain < chainLengths.length; chain++) {
      for (int i = 0; i < chainLengths[chain]; i++, row++) {
        for (int j = 0; j < size; j++) {
          if (i == 0) {
            System.arraycopy(reduced[chain * size + j], 0, rows[row][j], 0, lanes.width());
          } else {
            Arrays.fill(rows[row][j], j == row - 1 ? 1 : 0);
          }
        }
      }
    }
  }

  private void clearBelow(int k) {
    double[][] axis = columns[k - 1];
    Arrays.fill(subdiagonal[k], 0);
    lanes.addDot(subdiagonal[k], axis, axis, k, size);
    lanes.makeAxis(axis[k], subdiagonal[k], product, weight);
    for (int j = k; j < size; j++) {
      lanes.reflect(columns[j], axis, weight, k, size);
    }
    for (double[][] row : rows) {
      lanes.reflect(row, axis, weight, k, size);
    }
  }

  private void expandMinor(int k) {
    Arrays.fill(product, -1);
    for (int i = k; i >= 0; i--) {
      lanes.multiply(factors[i], product, rows[i][k]);
      lanes.multiply(product, product, subdiagonal[i]);
    }
    Arrays.fill(minors[0][k + 1], 0);
    for (int j = 0; j <= k; j++) {
      if (j > 0) {
        System.arraycopy(minors[j - 1][k], 0, minors[j][k + 1], 0, lanes.width());
      }
      lanes.addDot(minors[j][k + 1], factors, minors[j], j, k + 1);
    }
  }
}
