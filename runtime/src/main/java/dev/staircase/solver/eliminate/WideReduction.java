package dev.staircase.solver.eliminate;

import dev.staircase.linear.JvmFlags;
import dev.staircase.solver.plan.Formula;
import dev.staircase.solver.plan.Scheme;
import dev.staircase.solver.plan.Template;
import dev.staircase.solver.plan.Template.Terms;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.tape.Tape;
import java.util.Arrays;

/**
 * {@link Reduction} in twice the precision. Each template magnifies the errors of those before it,
 * so that a long scheme can lose all the digits of a double on an instance whose roots are well
 * fixed.
 *
 * <p>The matrix is stored by columns, and both its sparse and its dense part add multiples of one
 * column to others.
 */
final class WideReduction {
  /** Shorter ones gain too little to make up for the time that it takes to ask the JVM. */
  private static final int LONG_COLUMN = 32;

  private final Scheme scheme;
  private final TemplatePlan plan;
  private final double[] store;
  private final double[] storeLows;
  private final double[] own;
  private final double[] ownLows;
  private final double[] slots;
  private final double[] slotLows;
  private final double[][] highs;
  private final double[][] lows;
  private final double[] rowSizes;
  private final WideColumn source;
  private final Wide entry = new Wide();
  private final Wide other = new Wide();
  private double leastPivot;

  /** Shares the store, in which it leaves the nearest double to each result. */
  WideReduction(Scheme scheme, TemplatePlan plan, double[] store) {
    this.scheme = scheme;
    this.plan = plan;
    this.store = store;
    storeLows = new double[store.length];
    own = new double[scheme.mostOwnCoefficients];
    ownLows = new double[own.length];
    slots = new double[plan.slotCount()];
    slotLows = new double[slots.length];
    highs = new double[scheme.mostColumns + 1][scheme.mostRows];
    lows = new double[highs.length][scheme.mostRows];
    rowSizes = new double[scheme.mostRows];

    source =
        new WideColumn(
            scheme.mostRows, scheme.mostRows >= LONG_COLUMN && JvmFlags.hasFusedMultiplyAdd());
  }

  /** Runs so many of the templates, and returns the least pivot, for the size of its row. */
  double run(double[] parameters, int count) {
    leastPivot = 1;
    if (own.length == 0) {
      evaluate(plan.tape(Formula.EXPAND), parameters, store, storeLows);
    }
    for (int i = 0; i < count; i++) {
      Template template = scheme.templates[i];
      if (template.coefficients == null) {
        load(template, store, storeLows);
      } else {
        evaluate(template.coefficients, parameters, own, ownLows);
        load(template, own, ownLows);
      }
      rewrite(template);
      measureRows(template);
      for (int k = 0; k < template.pivots; k++) {
        eliminate(template, k);
      }
      unload(template);
    }
    return leastPivot;
  }

  /** Runs a tape of sums on the parameters and the store. */
  private void evaluate(Tape tape, double[] parameters, double[] results, double[] resultLows) {
    int second = 1 + tape.firstInputs;
    slots[0] = 1;
    System.arraycopy(parameters, 0, slots, 1, tape.firstInputs);
    Arrays.fill(slotLows, 0, second, 0);
    System.arraycopy(store, 0, slots, second, tape.secondInputs);
    System.arraycopy(storeLows, 0, slotLows, second, tape.secondInputs);
    int[] code = tape.code;
    for (int at = 0; at < code.length; ) {
      int target = code[at++];
      double sum = 0;
      double error = 0;
      for (int terms = code[at++]; terms > 0; terms--, at += 3) {
        multiply(tape.constants[code[at]], code[at + 1], code[at + 2]);
        double next = sum + entry.high;
        error += Wide.errorOfSum(sum, entry.high, next) + entry.low;
        sum = next;
      }
      slots[target] = sum + error;
      slotLows[target] = Wide.errorOfSum(sum, error, slots[target]);
    }
    for (int i = 0; i < tape.outputs.length; i++) {
      results[i] = slots[tape.outputs[i]];
      resultLows[i] = slotLows[tape.outputs[i]];
    }
  }

  private void multiply(double constant, int left, int right) {
    boolean powerOfTwo = Double.doubleToRawLongBits(constant) << 12 == 0;
    entry.high = powerOfTwo ? constant * slots[left] : slots[left];
    entry.low = powerOfTwo ? constant * slotLows[left] : slotLows[left];
    entry.multiply(slots[right], slotLows[right]);
    if (!powerOfTwo) {
      entry.multiply(constant, 0);
    }
  }

  private void load(Template template, double[] coefficients, double[] coefficientLows) {
    for (int column = 0; column <= template.width; column++) {
      Arrays.fill(highs[column], 0, template.rows.length, 0);
      Arrays.fill(lows[column], 0, template.rows.length, 0);
    }
    for (int i = 0; i < template.rows.length; i++) {
      Terms row = template.rows[i];
      highs[template.leads[i]][i] = -1;
      for (int t = 0; t < row.columns.length; t++) {
        highs[row.columns[t]][i] = coefficients[row.offset + t];
        lows[row.columns[t]][i] = coefficientLows[row.offset + t];
      }
    }
  }

  private void rewrite(Template template) {
    for (int column = 0; column < template.reducers.length; column++) {
      source.load(highs[column], lows[column], 0, template.rows.length);
      Terms reducer = template.reducers[column];
      for (int t = 0; t < reducer.columns.length; t++) {
        int at = reducer.offset + t;
        int target = reducer.columns[t];
        source.addMultiple(store[at], storeLows[at], highs[target], lows[target]);
      }
    }
  }

  /** Rows that compete for a pivot are compared relative to their sizes. */
  private void measureRows(Template template) {
    Arrays.fill(rowSizes, Double.MIN_NORMAL);
    for (int column = template.reducers.length; column < template.width; column++) {
      double[] high = highs[column];
      for (int i = 0; i < template.rows.length; i++) {
        rowSizes[i] += Math.abs(high[i]);
      }
    }
  }

  /** Clears a pivot's column in the rows below it, and in the results above it. */
  private void eliminate(Template template, int k) {
    int column = template.reducers.length + k;
    choosePivot(template, k, column);
    source.load(
        highs[column], lows[column], Math.min(k, template.resultRows[0]), template.rows.length);
    source.clear(k);
    other.set(highs[column][k], lows[column][k]);
    other.invertNegatively();
    for (int j = column + 1; j < template.width; j++) {
      entry.set(highs[j][k], lows[j][k]);
      entry.multiply(other.high, other.low);
      source.addMultiple(entry.high, entry.low, highs[j], lows[j]);
      highs[j][k] = -entry.high;
      lows[j][k] = -entry.low;
    }
  }

  private void choosePivot(Template template, int k, int column) {
    int best = k;
    double largest = 0;
    for (int i = k; i < template.rows.length; i++) {
      double size = Math.abs(highs[column][i] + lows[column][i]) / rowSizes[i];
      if (size > largest) {
        largest = size;
        best = i;
      }
    }
    leastPivot = Math.min(leastPivot, largest);
    swap(rowSizes, k, best);
    for (int j = column; j < template.width; j++) {
      swap(highs[j], k, best);
      swap(lows[j], k, best);
    }
  }

  private static void swap(double[] values, int i, int j) {
    double value = values[i];
    values[i] = values[j];
    values[j] = value;
  }

  private void unload(Template template) {
    for (int r = 0; r < template.results.length; r++) {
      Terms result = template.results[r];
      int row = template.resultRows[r];
      for (int t = 0; t < result.columns.length; t++) {
        int column = template.reducers.length + result.columns[t];
        entry.set(-highs[column][row], -lows[column][row]);
        store[result.offset + t] = entry.high;
        storeLows[result.offset + t] = entry.low;
      }
    }
  }
}
