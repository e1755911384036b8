package dev.staircase.solver;

import java.util.Arrays;

/** Fills a template with one instance and reduces it. */
final class Elimination {
  /** A pivot this small, beside the entries above it, is what rounding leaves of a zero. */
  static final double WEAKEST_PIVOT = 1e-12;

  final double[] coefficients;

  /** Row r, of {@code basis} entries, is reducible monomial r as a combination of the basis. */
  final double[] reduced;

  private final Template template;
  private final double[][] rows;

  Elimination(Template template) {
    this.template = template;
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
      double size = Double.MIN_NORMAL;
      for (int i = starts[e]; i < starts[e + 1]; i++) {
        size += Math.abs(coefficients[i]);
      }
      double scale = 1 / size;
      for (int i = starts[e]; i < starts[e + 1]; i++) {
        coefficients[i] *= scale;
      }
    }
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      int[] columns = template.rowColumns[i];
      int start = starts[template.rowEquations[i]];
      if (columns.length < row.length) {
        Arrays.fill(row, 0);
      }
      for (int j = 0; j < columns.length; j++) {
        row[columns[j]] = coefficients[start + j];
      }
    }
    return rows;
  }

  /**
   * Swaps the row with the largest entry in column k, among rows k to {@code reach}, to place k.
   */
  static double[] choosePivot(double[][] rows, int k, int reach) {
    int best = k;
    double largest = Math.abs(rows[k][k]);
    for (int i = k + 1; i < reach; i++) {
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

  /** Sets {@link #reduced} from the triangular form, and tells whether it is finite. */
  boolean substituteBack() {
    double total = 0;
    int excess = template.excess;
    int basis = template.basis;
    for (int r = template.reducible - 1; r >= 0; r--) {
      double[] row = rows[excess + r];
      double inverse = -1 / row[excess + r];
      for (int j = 0; j < basis; j++) {
        double sum = row[rows.length + j];
        for (int later = r + 1; later < template.reducible; later++) {
          sum += row[excess + later] * reduced[later * basis + j];
        }
        reduced[r * basis + j] = sum * inverse;
        total += sum * inverse;
      }
    }
    return Double.isFinite(total);
  }
}
