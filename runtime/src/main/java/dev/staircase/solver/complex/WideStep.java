package dev.staircase.solver.complex;

import dev.staircase.solver.plan.Formula;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.tape.Tape;

/**
 * Newton's step in twice the precision. It reaches a root that its parameters fix well, though the
 * equations as written lose most digits there, as the squares of long distances do.
 */
final class WideStep {
  private static final double EPSILON = 0x1p-52;

  /** A constant with none of these bits is taken for exact. */
  private static final long LAST_BITS = 0xfffff;

  private final Tape tape;
  private final int unknowns;

  /** Where the tape has the values of all equations. Only they are needed under a shake. */
  private int endOfValues;

  private final WideComplex[] slots;

  /**
   * The Jacobian, the values of the equations, how far shaking moves those, and their own errors.
   */
  private final WideComplex[][] rows;

  private final WideComplex term = new WideComplex();
  private final WideComplex inverse = new WideComplex();

  WideStep(TemplatePlan plan) {
    tape = plan.tape(Formula.LINEARIZE);
    unknowns = plan.variableCount;
    slots = WideComplex.array(tape.slotCount);
    slots[0].set(1, 0);
    rows = new WideComplex[plan.equationCount][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = WideComplex.array(unknowns + 3);
    }
    for (int at = 0; at < tape.code.length; ) {
      int target = tape.code[at];
      at += tape.code[at + 1] < 0 ? 3 : 2 + 3 * tape.code[at + 1];
      for (int i = 0; i < rows.length; i++) {
        endOfValues = tape.outputs[i] == target ? at : endOfValues;
      }
    }
  }

  /**
   * Leaves in {@code results} what {@link ComplexNewton} leaves in its rows, with the last digits
   * of the parameters and of rounded constants as the noise. Fails if the Jacobian is singular.
   */
  boolean prepare(double[] parameters, double[] point, double[] weights, double[][] results) {
    int equations = rows.length;
    run(parameters, point, EPSILON);
    for (int i = 0; i < equations; i++) {
      copy(i, rows[i][unknowns + 1]);
    }
    run(parameters, point, 0);
    for (int i = 0; i < equations; i++) {
      WideComplex[] row = rows[i];
      for (int j = 0; j <= unknowns; j++) {
        copy(j < unknowns ? 2 * equations + i * unknowns + j : i, row[j]);
      }
      row[unknowns + 1].add(row[unknowns], -1);
      row[unknowns + 1].scale(1 / EPSILON, 0);
      // The point itself is only a double, which shows in the second order.
      double floor = 16 * EPSILON * slots[tape.outputs[equations + i]].size();
      row[unknowns + 2].set(floor * Directions.real(i), floor * Directions.imaginary(i));
      row[unknowns + 1].add(row[unknowns + 2], 1);
      for (WideComplex entry : row) {
        entry.scale(weights[i], 0);
      }
    }
    for (int k = 0; k < unknowns; k++) {
      if (!eliminate(k)) {
        return false;
      }
    }
    for (int j = 0; j < unknowns; j++) {
      for (int column = unknowns; column < unknowns + 2; column++) {
        results[j][2 * column] = -rows[j][column].real.high;
        results[j][2 * column + 1] = -rows[j][column].imaginary.high;
      }
    }
    return true;
  }

  /** How far the limits of this precision leave a coordinate of the prepared step open. */
  double blur(int unknown) {
    return EPSILON * rows[unknown][unknowns + 2].size();
  }

  private void copy(int output, WideComplex target) {
    target.set(0, 0);
    target.add(slots[tape.outputs[output]], 1);
  }

  private void run(double[] parameters, double[] point, double shake) {
    for (int i = 0; i < tape.firstInputs; i++) {
      double move = shake * parameters[2 * i];
      slots[1 + i].real.set(parameters[2 * i], move * Directions.real(i));
      slots[1 + i].imaginary.set(parameters[2 * i + 1], move * Directions.imaginary(i));
    }
    for (int j = 0; j < unknowns; j++) {
      slots[1 + tape.firstInputs + j].set(point[2 * j], point[2 * j + 1]);
    }
    int[] code = tape.code;
    for (int at = 0; at < (shake == 0 ? code.length : endOfValues); ) {
      WideComplex target = slots[code[at++]];
      int terms = code[at++];
      target.set(terms < 0 ? slots[code[at++]].size() : 0, 0);
      for (; terms > 0; terms--, at += 3) {
        double constant = tape.constants[code[at]];
        if (Math.abs(constant) == 1) {
          target.addProduct(slots[code[at + 1]], slots[code[at + 2]], constant);
          continue;
        }
        boolean rounded = (Double.doubleToRawLongBits(constant) & LAST_BITS) != 0;
        double move = rounded ? shake * Directions.real(tape.firstInputs + code[at]) : 0;
        term.set(0, 0);
        term.addProduct(slots[code[at + 1]], slots[code[at + 2]], 1);
        term.scale(constant, move * constant);
        target.add(term, 1);
      }
    }
  }

  /** One column of Gauss and Jordan's method, which leaves -1 as the pivot. */
  private boolean eliminate(int k) {
    int best = k;
    for (int i = k + 1; i < rows.length; i++) {
      best = rows[i][k].size() > rows[best][k].size() ? i : best;
    }
    WideComplex[] pivot = rows[best];
    rows[best] = rows[k];
    rows[k] = pivot;
    inverse.invertNegatively(pivot[k]);
    for (int j = k + 1; j < pivot.length; j++) {
      term.set(0, 0);
      term.addProduct(pivot[j], inverse, 1);
      pivot[j].set(0, 0);
      pivot[j].add(term, 1);
      for (int i = 0; i < rows.length; i++) {
        if (i != k) {
          rows[i][j].addProduct(rows[i][k], term, 1);
        }
      }
    }
    return Double.isFinite(inverse.size());
  }
}
