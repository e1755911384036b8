package dev.staircase.solver.eliminate;

import dev.staircase.solver.plan.Evaluator;
import dev.staircase.solver.plan.Scheme;
import dev.staircase.solver.plan.Stage;
import dev.staircase.solver.plan.Stage.Terms;
import java.util.Arrays;

/** Takes an instance through all stages of a scheme. */
final class Reduction {
  /** So many rows meet each reducer together, and share the cost of finding its columns. */
  private static final int ABREAST = 4;

  private final double[] store;
  private final Scheme scheme;
  private final Evaluator evaluator;
  private final double[] ownCoefficients;

  /** Entry {@code ABREAST * column + row}. */
  private final double[] sparse;

  private final double[][] dense;

  /** The store takes the coefficients of the equations, then the results of each stage. */
  Reduction(Scheme scheme, Evaluator evaluator, double[] store) {
    this.scheme = scheme;
    this.evaluator = evaluator;
    this.store = store;
    int denseWidth = 0;
    for (Stage stage : scheme.stages) {
      denseWidth = Math.max(denseWidth, stage.width - stage.reducers.length);
    }
    ownCoefficients = new double[scheme.mostOwnCoefficients];
    sparse = new double[ABREAST * (scheme.mostColumns + 1)];
    dense = new double[scheme.mostRows][denseWidth];
  }

  void run(double[] parameters) {
    if (ownCoefficients.length == 0) {
      evaluator.expand(parameters, store);
    }
    for (Stage stage : scheme.stages) {
      if (stage.coefficients != null) {
        evaluator.run(stage.coefficients, parameters, store, ownCoefficients);
      }
      run(stage, stage.coefficients == null ? store : ownCoefficients);
    }
  }

  private void run(Stage stage, double[] coefficients) {
    for (int first = 0; first < stage.rows.length; first += ABREAST) {
      int count = Math.min(ABREAST, stage.rows.length - first);
      Arrays.fill(sparse, 0, ABREAST * stage.width, 0);
      for (int i = 0; i < count; i++) {
        load(stage.rows[first + i], stage.leads[first + i], coefficients, i);
      }
      for (int column = 0; column < stage.reducers.length; column++) {
        rewrite(column, stage.reducers[column]);
      }
      for (int i = 0; i < count; i++) {
        unload(stage, i, dense[first + i]);
      }
    }
    if (stage.pivots > 0) {
      int width = stage.width - stage.reducers.length;
      DenseEchelon.reduce(dense, stage.rows.length, stage.pivots, width, stage.resultRows[0]);
    }
    for (int r = 0; r < stage.results.length; r++) {
      double[] row = dense[stage.resultRows[r]];
      int[] columns = stage.results[r].columns;
      int offset = stage.results[r].offset;
      for (int t = 0; t < columns.length; t++) {
        store[offset + t] = -row[columns[t]];
      }
    }
  }

  private void load(Terms row, int lead, double[] coefficients, int place) {
    sparse[ABREAST * lead + place] = -1;
    for (int t = 0; t < row.columns.length; t++) {
      sparse[ABREAST * row.columns[t] + place] = coefficients[row.offset + t];
    }
  }

  private void rewrite(int column, Terms reducer) {
    double[] sparse = this.sparse;
    double f0 = sparse[ABREAST * column];
    double f1 = sparse[ABREAST * column + 1];
    double f2 = sparse[ABREAST * column + 2];
    double f3 = sparse[ABREAST * column + 3];
    if (f0 == 0 && f1 == 0 && f2 == 0 && f3 == 0) {
      return;
    }
    int[] columns = reducer.columns;
    for (int t = 0; t < columns.length; t++) {
      double coefficient = store[reducer.offset + t];
      int at = ABREAST * columns[t];
      sparse[at + 3] += f3 * coefficient;
      sparse[at + 2] += f2 * coefficient;
      sparse[at + 1] += f1 * coefficient;
      sparse[at] += f0 * coefficient;
    }
  }

  /** Rows that compete for a pivot are scaled to one size, so that they are compared fairly. */
  private void unload(Stage stage, int place, double[] row) {
    int width = stage.width - stage.reducers.length;
    int first = ABREAST * stage.reducers.length + place;
    long bits = 0;
    for (int j = 0; j < width; j++) {
      row[j] = sparse[first + ABREAST * j];
      bits = Math.max(bits, Double.doubleToRawLongBits(row[j]) & Long.MAX_VALUE);
    }
    if (stage.pivots > 0) {
      RowUpdate.scale(row, 1 / (Double.longBitsToDouble(bits) + Double.MIN_NORMAL), 0, width);
    }
  }
}
