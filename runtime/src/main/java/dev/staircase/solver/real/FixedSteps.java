package dev.staircase.solver.real;

import dev.staircase.solver.plan.FixedPivots;
import dev.staircase.solver.seam.FixedFormulas;

/** Runs the formulas of one elimination as generated code, or else from their tapes. */
final class FixedSteps implements PolynomialSource {
  private final FixedPivots pivots;
  private final FixedFormulas formulas;
  private final double[] carried;
  private final double[] spare;

  FixedSteps(FixedPivots pivots, FixedFormulas formulas, double[] carried) {
    this.pivots = pivots;
    this.formulas = formulas;
    this.carried = carried;
    spare = new double[pivots.resultCount];
  }

  void eliminate(double[] parameters, double[] reduced) {
    if (!formulas.eliminate(parameters, parameters, reduced, carried)) {
      pivots.eliminate.get().run(parameters, parameters, reduced, carried);
    }
  }

  void refine(double[] reduced, double[] action) {
    if (!formulas.refine(reduced, action, action, carried)) {
      pivots.refine.get().run(reduced, action, action, carried);
    }
  }

  void estimate(double[] reduced, double[] action, double[] point) {
    if (!formulas.estimate(reduced, action, point, carried)) {
      pivots.estimate.get().run(reduced, action, point, carried);
    }
  }

  @Override
  public void findPolynomial(double[] parameters, double[] polynomial) {
    eliminate(parameters, spare);
    System.arraycopy(spare, 0, polynomial, 0, polynomial.length);
  }
}
