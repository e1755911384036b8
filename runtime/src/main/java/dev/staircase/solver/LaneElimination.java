package dev.staircase.solver;

import java.util.Arrays;

/**
 * Reduces a template in lanes. Reflections take the place of pivots, which would differ by lane.
 */
final class LaneElimination {
  /** Laid out as {@link Elimination#reduced}. */
  final double[][] reduced;

  private final Lanes lanes;
  private final Template template;
  private final LaneTape coefficients;

  /** The same cells, by column and by row. */
  private final double[][][] columns;

  private final double[][][] rows;

  /** For each cell, the index of its coefficient, or -1. */
  private final int[][] sources;

  /** For each column, the first row in which it is not zero. */
  private final int[] firstRows;

  private final double[][] scales;
  private final double[][] inverses;
  private final double[][] above;
  private final double[] diagonal;
  private final double[] weight;

  LaneElimination(Lanes lanes, Template template, double[][] parameters, double[][] derived) {
    this.lanes = lanes;
    this.template = template;
    coefficients = new LaneTape(lanes, template.coefficients, parameters, derived);
    int size = template.rowCount();
    columns = new double[template.width()][size][lanes.width()];
    rows = transposed(columns);
    sources = new int[size][template.width() + template.spare];
    firstRows = new int[template.width() + template.spare];
    for (int i = size - 1; i >= 0; i--) {
      Arrays.fill(sources[i], -1);
      int source = template.equationStarts[template.rowEquations[i]];
      for (int column : template.rowColumns[i]) {
        sources[i][column] = source++;
        firstRows[column] = i;
      }
    }
    reduced = new double[template.reducible * template.basis][];
    for (int r = 0; r < template.reducible; r++) {
      System.arraycopy(
          rows[template.excess + r], size, reduced, r * template.basis, template.basis);
    }
    scales = new double[template.equationStarts.length - 1][lanes.width()];
    inverses = new double[size][lanes.width()];
    above = new double[size][lanes.width()];
    diagonal = new double[lanes.width()];
    weight = new double[lanes.width()];
  }

  static double[][][] transposed(double[][][] cells) {
    double[][][] flipped = new double[cells[0].length][cells.length][];
    for (int i = 0; i < cells.length; i++) {
      for (int j = 0; j < flipped.length; j++) {
        flipped[j][i] = cells[i][j];
      }
    }
    return flipped;
  }

  /** Adds to {@code weakness} the square of how much each pivot is smaller than its column. */
  void reduce(double[] weakness) {
    fill();
    for (int k = 0; k < rows.length; k++) {
      clearColumn(k, template.reach[k]);
    }
    lanes.addDot(weakness, above, inverses, 0, rows.length);
    for (int k = rows.length - 1; k >= template.excess; k--) {
      for (int j = rows.length; j < columns.length; j++) {
        lanes.addDot(rows[k][j], rows[k], columns[j], k + 1, rows.length);
        lanes.multiply(rows[k][j], rows[k][j], inverses[k]);
      }
    }
  }

  private void fill() {
    coefficients.run();
    double[][] values = coefficients.outputs;
    for (int e = 0; e < scales.length; e++) {
      Arrays.fill(scales[e], 0);
      lanes.addDot(
          scales[e], values, values, template.equationStarts[e], template.equationStarts[e + 1]);
      lanes.invertRoot(scales[e]);
    }
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        if (sources[i][j] < 0) {
          Arrays.fill(rows[i][j], 0);
        } else {
          lanes.multiply(rows[i][j], values[sources[i][j]], scales[template.rowEquations[i]]);
        }
      }
    }
  }

  private void clearColumn(int k, int reach) {
    double[][] axis = columns[k];
    Arrays.fill(diagonal, 0);
    lanes.addDot(diagonal, axis, axis, k, reach);
    lanes.makeAxis(axis[k], diagonal, inverses[k], weight);
    for (int j = k + 1; j < columns.length; j++) {
      if (firstRows[j] < reach) {
        lanes.reflect(columns[j], axis, weight, k, reach);
      }
    }
    Arrays.fill(above[k], 0);
    lanes.addDot(above[k], axis, axis, 0, k);
    lanes.multiply(above[k], above[k], inverses[k]);
  }
}
