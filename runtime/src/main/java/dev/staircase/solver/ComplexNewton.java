package dev.staircase.solver;

import static dev.staircase.solver.ComplexVectors.norm;
import static dev.staircase.solver.ComplexVectors.size;

/**
 * Newton's method in complex numbers. Of more equations than unknowns, pivoting picks the best
 * square part at every step.
 */
final class ComplexNewton {
  private static final double EPSILON = 0x1p-52;

  /** A root that is known this closely, for its size, is not worth another step. */
  private static final double SHARP = 1e-11;

  /** Turning by the golden angle gives each equation's rounding error a direction of its own. */
  private static final double TURN_REAL = -0.7373688780783197;

  private static final double TURN_IMAGINARY = 0.6754902942615238;

  /** Complex; set by the caller. */
  final double[] parameters;

  /** After {@link #polish}: how far each coordinate may be from the true root's. */
  final double[] uncertainty;

  private final Tape tape;
  private final int unknowns;
  private final double[] slots;

  /** The Jacobian, the values of the equations, and a sample of their rounding errors. */
  private final double[][] rows;

  private boolean solvable;

  ComplexNewton(SolverPlan plan) {
    tape = plan.linearization;
    unknowns = plan.variableCount;
    parameters = new double[2 * plan.parameterCount];
    uncertainty = new double[unknowns];
    slots = new double[2 * tape.slotCount];
    rows = new double[plan.equationCount][2 * unknowns + 4];
  }

  void useParameters(double[] real) {
    for (int i = 0; i < real.length; i++) {
      parameters[2 * i] = real[i];
      parameters[2 * i + 1] = 0;
    }
  }

  /** Moves the point to a root, and tells whether it passes the residual check there. */
  boolean polish(double[] point, int steps) {
    boolean passedBefore = false;
    for (int step = 0; step <= steps; step++) {
      double residual = linearize(point);
      // Half, so that the same point passes when its residual is rounded in another order.
      boolean passes = residual <= RealSolver.TOLERANCE / 2;
      if (passes) {
        boolean sharp = estimateUncertainty(Math.max(residual, EPSILON)) <= SHARP * norm(point);
        if (sharp || passedBefore || residual <= 4 * EPSILON || !solvable || step == steps) {
          return true;
        }
      }
      passedBefore = passes;
      double length = advance(point);
      if (!Double.isFinite(length)) {
        return false;
      }
      if (!passes && length < 1e-10 * norm(point)) {
        // An equation whose terms all vanish at the root is only satisfied by an exact zero.
        flush(point, 1e-14 * norm(point));
      }
    }
    return false;
  }

  /** Sets to zero each coordinate that is no larger than the bound. */
  static void flush(double[] point, double bound) {
    for (int j = 0; j < point.length / 2; j++) {
      if (size(point, j) <= bound) {
        point[2 * j] = 0;
        point[2 * j + 1] = 0;
      }
    }
  }

  /** Prepares the step from a point, and returns the point's residual. */
  double linearize(double[] point) {
    tape.runComplex(parameters, point, slots);
    int equations = rows.length;
    double reach = 1e-10 * norm(point) + 1e-100;
    double residual = 0;
    double turnReal = 1;
    double turnImaginary = 0;
    for (int i = 0; i < equations; i++) {
      double[] row = rows[i];
      double gradient = 0;
      for (int j = 0; j < unknowns; j++) {
        copyOutput(2 * equations + i * unknowns + j, row, j);
        gradient += size(row, j);
      }
      copyOutput(i, row, unknowns);
      double magnitude = slots[2 * tape.outputs[equations + i]];
      double relative = size(row, unknowns) / (magnitude + Double.MIN_VALUE);
      residual = Math.max(residual, Double.isFinite(magnitude) ? relative : Double.NaN);
      row[2 * unknowns + 2] = magnitude * turnReal;
      row[2 * unknowns + 3] = magnitude * turnImaginary;
      double turned = turnReal * TURN_REAL - turnImaginary * TURN_IMAGINARY;
      turnImaginary = turnReal * TURN_IMAGINARY + turnImaginary * TURN_REAL;
      turnReal = turned;
      double weight = 1 / (magnitude + reach * gradient + Double.MIN_NORMAL);
      for (int j = 0; j < row.length; j++) {
        row[j] *= weight;
      }
    }
    solvable = ComplexVectors.solve(rows, unknowns, unknowns + 2);
    return residual;
  }

  private void copyOutput(int output, double[] row, int column) {
    row[2 * column] = slots[2 * tape.outputs[output]];
    row[2 * column + 1] = slots[2 * tape.outputs[output] + 1];
  }

  /** Takes the prepared step and returns its length, which is not finite if there is no step. */
  double advance(double[] point) {
    if (!solvable) {
      return Double.NaN;
    }
    double length = 0;
    for (int j = 0; j < unknowns; j++) {
      double change = size(rows[j], unknowns);
      point[2 * j] -= rows[j][2 * unknowns];
      point[2 * j + 1] -= rows[j][2 * unknowns + 1];
      if (size(point, j) < 1e-12 * change) {
        point[2 * j] = 0;
        point[2 * j + 1] = 0;
      }
      length = Math.max(length, change);
    }
    return length;
  }

  /** Returns the largest. */
  private double estimateUncertainty(double residual) {
    double largest = 0;
    for (int j = 0; j < unknowns; j++) {
      uncertainty[j] = solvable ? residual * size(rows[j], unknowns + 1) : Double.POSITIVE_INFINITY;
      largest = Math.max(largest, uncertainty[j]);
    }
    return largest;
  }
}
