package dev.staircase.solver.real;

import dev.staircase.solver.plan.Evaluator;

/** Takes estimates to real roots that pass the check of the equations, and are sharp. */
final class Polisher {
  private static final int MOST_STEPS = 4;

  private final Evaluator evaluator;
  private final double zeroWidth;
  private final double[] before;
  private final double[] improved;
  private final double[] values;

  Polisher(Evaluator evaluator) {
    this.evaluator = evaluator;
    zeroWidth = Acceptance.zeroWidth(evaluator.plan);
    before = new double[evaluator.plan.variableCount];
    improved = new double[2 * before.length];
    values = new double[2 * evaluator.plan.equationCount];
  }

  /** Moves the point by a few of Newton's steps, and tells whether it became such a root. */
  boolean polish(double[] parameters, double[] point) {
    for (int step = 0; step < MOST_STEPS; step++) {
      System.arraycopy(point, 0, before, 0, before.length);
      evaluator.improve(parameters, before, improved);
      boolean converging = step < 2;
      for (int j = 0; j < before.length; j++) {
        // An equation whose terms all vanish at the root is only satisfied by an exact zero.
        point[j] = Math.abs(improved[j]) < 1e-10 * Math.abs(before[j]) ? 0 : improved[j];
        improved[j] = point[j];
        converging |= Math.abs(point[j] - before[j]) > 1e-5 * Math.abs(point[j]);
      }
      evaluator.evaluate(parameters, point, values);
      if (Acceptance.isRoot(before, improved, values, zeroWidth)) {
        return true;
      }
      // Steps that stay small, but not short, are noise, and one more would be a gamble.
      if (!converging) {
        return false;
      }
    }
    return false;
  }
}
