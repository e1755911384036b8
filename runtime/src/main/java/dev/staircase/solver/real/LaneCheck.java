package dev.staircase.solver.real;

import dev.staircase.solver.plan.Action;
import dev.staircase.solver.plan.Residuals;
import dev.staircase.solver.tape.Lanes;
import java.util.Arrays;

/** {@link Acceptance} for one root of each instance in a block. */
final class LaneCheck {
  /** The caller fills these, as in {@link Brackets}. */
  final double[][] errors;

  final double[] units;
  final double[] lows;
  final double[] highs;

  private final Lanes lanes;
  private final Action action;
  private final double zeroWidth;
  private final double[][] polynomial;

  private final double[] lengths;
  private final double[] actions;
  private final double[] values;
  private final double[] bounds;

  /** The largest excess so far. */
  private final double[] worst;

  /** The first arrays of {@code polynomial} hold the coefficients. */
  LaneCheck(Lanes lanes, Action action, double[][] polynomial, int degree, double zeroWidth) {
    this.zeroWidth = zeroWidth;
    this.lanes = lanes;
    this.action = action;
    this.polynomial = polynomial;
    errors = lanes.allocate(degree + 1);
    double[][] own = lanes.allocate(8);
    units = own[0];
    lows = own[1];
    highs = own[2];
    lengths = own[3];
    actions = own[4];
    values = own[5];
    bounds = own[6];
    worst = own[7];
  }

  /** Judges the step to a point, given the values of the equations there. */
  void run(double[][] from, double[][] point, double[][] evaluated) {
    Arrays.fill(lengths, 0);
    Arrays.fill(actions, 0);
    for (int j = 0; j < from.length; j++) {
      addSizes(point[j]);
      addToActions(action.weights[j], point[j]);
    }
    if (action.squared) {
      squareActions();
    }
    checkPlaces();
    int degree = errors.length - 1;
    lanes.copy(polynomial[degree], values);
    lanes.copy(errors[degree], bounds);
    for (int i = degree - 1; i >= 0; i--) {
      addCoefficient(polynomial[i]);
      addError(errors[i]);
    }
    checkValues();
    for (int j = 0; j < from.length; j++) {
      measureSteps(from[j], point[j], point[from.length + j]);
      checkSteps(point[j]);
    }
    int equations = evaluated.length / 2;
    for (int i = 0; i < equations; i++) {
      checkResiduals(evaluated[i], evaluated[equations + i]);
    }
  }

  boolean accepts(int lane) {
    return worst[lane] <= 0;
  }

  private void addSizes(double[] coordinate) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      lengths[i] += Math.abs(coordinate[i]);
    }
  }

  private void addToActions(double weight, double[] coordinate) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      actions[i] += weight * coordinate[i];
    }
  }

  private void squareActions() {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      actions[i] *= actions[i];
    }
  }

  private void addCoefficient(double[] coefficient) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      values[i] = values[i] * actions[i] + coefficient[i];
    }
  }

  private void addError(double[] error) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      bounds[i] = bounds[i] * Math.abs(actions[i]) + error[i];
    }
  }

  private void checkPlaces() {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      worst[i] = Acceptance.excessOfPlace(actions[i], lows[i], highs[i], units[i]);
    }
  }

  private void checkValues() {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      worst[i] = Math.max(worst[i], Acceptance.excessOfValue(values[i], bounds[i]));
    }
  }

  private void measureSteps(double[] from, double[] to, double[] blur) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      values[i] = Acceptance.doubt(from[i], to[i], blur[i]);
    }
  }

  private void checkSteps(double[] to) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      worst[i] =
          Math.max(worst[i], Acceptance.excessOfStep(values[i], to[i], lengths[i], zeroWidth));
    }
  }

  private void checkResiduals(double[] value, double[] magnitude) {
    for (int i = 0, end = lanes.end(); i < end; i++) {
      worst[i] = Math.max(worst[i], Residuals.excess(value[i], magnitude[i]));
    }
  }
}
