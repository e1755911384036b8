package dev.staircase.solver.model;

import dev.staircase.solver.plan.Evaluator;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.ParameterErrors;
import dev.staircase.solver.plan.Slots;

/** Tells whether a root of the polynomial system has the signs that a point of the model needs. */
final class Signs {
  /** No error of a root reaches this fraction of a value's size. */
  static final double CLEAR = 1e-5;

  /** Within this fraction, a value is zero by its own rounding. */
  private static final double TIE = 1e-13;

  /** A sample of a root's error moves each coefficient by this much of its error bound. */
  private static final double SHAKE = 0x1p-46;

  private static final int SAMPLES = 2;
  private static final double SAFETY = 4;

  private final ModelCase formulas;
  private final Evaluator polynomials;
  private final double[] values;
  private final int[] rootSlots;
  private final int[] coefficientSlots;
  private final int[] sizeSlots;

  /** Those of the signs, and then those of the early conditions, which only spare work. */
  private final int[] pairs;

  private final int firstEarly;
  private final double[] root;
  private final double[] moved;
  private final double[] shaken;
  private final double[] found;
  private final double[] errors;
  private boolean doubtful;

  Signs(ModelCase formulas, Evaluator polynomials, double[] values) {
    this.formulas = formulas;
    this.polynomials = polynomials;
    this.values = values;
    ModelTables tables = formulas.tables;
    rootSlots = tables.slots(Slots.ROOT);
    coefficientSlots = tables.slots(Slots.COEFFICIENTS);
    sizeSlots =
        tables.slots(
            tables.slots(Slots.COEFFICIENT_SIZES).length > 0
                ? Slots.COEFFICIENT_SIZES
                : Slots.COEFFICIENTS);
    int[] signs = tables.slots(Slots.SIGNS);
    pairs = Conditions.join(signs, tables.slots(Slots.EARLY));
    firstEarly = signs.length / 2;
    root = new double[rootSlots.length - 1];
    moved = new double[2 * root.length];
    shaken = new double[coefficientSlots.length];
    found = new double[pairs.length / 2];
    errors = new double[found.length];
  }

  /** Puts one of some roots among the values. */
  void load(double[] roots, int index) {
    double largest = 0;
    for (int j = 0; j < root.length; j++) {
      double coordinate = roots[index * root.length + j];
      values[rootSlots[j]] = coordinate;
      largest = Math.max(largest, Math.abs(coordinate));
    }
    values[rootSlots[root.length]] = largest;
  }

  /**
   * Whether the loaded root, on the chosen branches, may stand for a point.
   *
   * @param isSharp whether the root is known to many digits of its own length
   */
  boolean admit(boolean isSimple, boolean isSharp) {
    formulas.screen(values);
    boolean clear = true;
    boolean refuted = false;
    for (int i = 0; i < found.length; i++) {
      double margin = (i < firstEarly ? CLEAR : CandidateSolution.STRAY) * values[pairs[2 * i + 1]];
      refuted |= values[pairs[2 * i]] < -margin;
      clear &= i >= firstEarly || values[pairs[2 * i]] > margin;
    }
    doubtful = !clear && !isSimple;
    if (!isSimple || (isSharp && (clear || refuted))) {
      return !refuted;
    }
    return (firstEarly == 0 && !refuted) || admitsClosely();
  }

  /** Whether a sign of the root that was admitted last was too close to call. */
  boolean isDoubtful() {
    return doubtful;
  }

  /** A sign is known if it stays when the root follows the errors of the coefficients. */
  private boolean admitsClosely() {
    for (int j = 0; j < root.length; j++) {
      root[j] = values[rootSlots[j]];
    }
    for (int i = 0; i < found.length; i++) {
      found[i] = values[pairs[2 * i]];
      errors[i] = TIE * values[pairs[2 * i + 1]];
    }
    for (int sample = 0; sample < SAMPLES; sample++) {
      for (int i = 0; i < shaken.length; i++) {
        double move = SHAKE * ParameterErrors.direction(sample, i) * values[sizeSlots[i]];
        shaken[i] = values[coefficientSlots[i]] + move;
      }
      polynomials.improve(shaken, root, moved);
      load(moved, 0);
      formulas.screen(values);
      for (int i = 0; i < found.length; i++) {
        errors[i] += SAFETY * Math.abs(values[pairs[2 * i]] - found[i]);
      }
    }
    load(root, 0);
    formulas.screen(values);
    for (int i = 0; i < found.length; i++) {
      if (found[i] < -errors[i]) {
        return false;
      }
      doubtful |= i < firstEarly && !(found[i] > errors[i]);
    }
    return true;
  }
}
