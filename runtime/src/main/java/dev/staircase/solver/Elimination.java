package dev.staircase.solver;

import java.util.Arrays;

/** Fills a template with one instance and reduces it. */
final class Elimination {
  /** A pivot this small, beside the entries above it, is what rounding leaves of a zero. */
  static final double WEAKEST_PIVOT = 1e-12;

  private static final int ROW_BITS = (1 << 14) - 1;

  final double[] coefficients;

  /** Row r, of {@code basis} entries, is reducible monomial r as a combination of the basis. */
  final double[] reduced;

  private final Template template;
  private final double[][] rows;
  private final double[] scales;

  /** The rows of {@link #reduced}. HotSpot checks fewer bounds when indices are constants. */
  final double[][] reducedRows;

  Elimination(Template template) {
    this.template = template;
    scales = new double[template.equationStarts.length - 1];
    reducedRows = new double[template.reducible][template.basis];
    coefficients = new double[template.coefficients.outputs.length];
    reduced = new double[template.reducible * template.basis];
    rows = new double[template.rowCount()][template.width() + template.spare];
  }

  static void triangulate(Template template, double[][] rows) {
    for (int k = 0; k < rows.length; k++) {
      clearColumn(rows, k, template.reach[k], template.width());
    }
  }

  boolean hasSoundPivots() {
    for (int k = 0; k < rows.length; k++) {
      double above = 0;
      for (int i = 0; i < k; i++) {
        above += Math.abs(rows[i][k]);
      }
      if (!(Math.abs(rows[k][k]) > WEAKEST_PIVOT * above)) {
        return false;
      }
    }
    return true;
  }

  /** Pivots on the largest entry among all excess monomials, the spare ones too. */
  void triangulateWithFullPivoting() {
    int width = template.width();
    for (int k = 0; k < template.excess; k++) {
      int bestColumn = k;
      double best = 0;
      for (int i = k; i < rows.length; i++) {
        double[] row = rows[i];
        for (int j = k; j < row.length; j = j + 1 == template.excess ? width : j + 1) {
          if (Math.abs(row[j]) > best) {
            best = Math.abs(row[j]);
            bestColumn = j;
          }
        }
      }
      for (double[] row : rows) {
        double entry = row[k];
        row[k] = row[bestColumn];
        row[bestColumn] = entry;
      }
      clearColumn(rows, k, rows.length, width + template.spare);
    }
    for (int k = template.excess; k < rows.length; k++) {
      clearColumn(rows, k, rows.length, width);
    }
  }

  /** Scales each equation to size 1, so that pivots are compared fairly, and lays out the rows. */
  double[][] fill() {
    int[] starts = template.equationStarts;
    for (int e = 0; e + 1 < starts.length; e++) {
      double even = Double.MIN_NORMAL;
      double odd = Math.abs(coefficients[starts[e + 1] - 1]);
      for (int i = starts[e]; i + 1 < starts[e + 1]; i += 2) {
        even += Math.abs(coefficients[i]);
        odd += Math.abs(coefficients[i + 1]);
      }
      scales[e] = 1 / (even + odd);
    }
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      int[] columns = template.rowColumns[i];
      int start = starts[template.rowEquations[i]];
      double scale = scales[template.rowEquations[i]];
      if (columns.length < row.length) {
        Arrays.fill(row, 0);
      }
      for (int j = 0; j < columns.length; j++) {
        row[columns[j]] = scale * coefficients[start + j];
      }
    }
    return rows;
  }

  /**
   * Swaps the row with the largest entry in column k, among rows k to {@code reach}, to place k.
   */
  static double[] choosePivot(double[][] rows, int k, int reach) {
    int best = largestInColumn(rows, k, k, reach);
    double[] pivot = rows[best];
    rows[best] = rows[k];
    rows[k] = pivot;
    return pivot;
  }

  /**
   * The row, from one up to another, whose entry in the column is largest to within 2%. Sizes and
   * rows are packed into ints, because the maximum of those is taken without a branch.
   */
  static int largestInColumn(double[][] rows, int column, int from, int to) {
    int best = 0;
    for (int i = from; i < to; i++) {
      int size =
          (int) (Double.doubleToRawLongBits(rows[i][column]) >>> 32)
              & ~ROW_BITS
              & Integer.MAX_VALUE;
      best = Math.max(best, size | (i - from));
    }
    return from + (best & ROW_BITS);
  }

  /** One step of Gauss's elimination. The entries below the pivot are left as they are. */
  static void clearColumn(double[][] rows, int k, int reach, int width) {
    double[] pivot = choosePivot(rows, k, reach);
    double inverse = 1 / pivot[k];
    for (int i = k + 1; i < reach; i++) {
      double[] row = rows[i];
      if (row[k] != 0) {
        double factor = row[k] * inverse;
        for (int j = k + 1; j < width; j++) {
          row[j] -= factor * pivot[j];
        }
      }
    }
  }

  /** Sets each reduced row from the triangular form. */
  static void substituteBack(Template template, double[][] rows, double[][] reduced) {
    for (int k = rows.length - 1; k >= template.excess; k--) {
      double[] row = rows[k];
      double[] result = reduced[k - template.excess];
      System.arraycopy(row, rows.length, result, 0, result.length);
      for (int later = rows.length - 1; later > k; later--) {
        double[] known = reduced[later - template.excess];
        double factor = row[later];
        for (int j = 0; j < result.length; j++) {
          result[j] += factor * known[j];
        }
      }
      double inverse = -1 / row[k];
      for (int j = 0; j < result.length; j++) {
        result[j] *= inverse;
      }
    }
  }

  /** Copies the reduced rows to {@link #reduced}. */
  void joinRows() {
    for (int r = 0; r < reducedRows.length; r++) {
      System.arraycopy(reducedRows[r], 0, reduced, r * template.basis, template.basis);
    }
  }
}
