package dev.staircase.solver.real;

import dev.staircase.solver.plan.Evaluator;
import dev.staircase.solver.plan.FixedPivots;
import dev.staircase.solver.seam.FixedFormulas;

/** Runs the formulas of one elimination as generated code, or else from their tapes. */
final class FixedSteps implements PolynomialSource {
  private final FixedPivots pivots;
  private final FixedFormulas formulas;
  private final Evaluator evaluator;
  private final double[] carried;
  private final double[] spare;
  private final double[] spareCarried;

  FixedSteps(FixedPivots pivots, FixedFormulas formulas, Evaluator evaluator) {
    this.pivots = pivots;
    this.formulas = formulas;
    this.evaluator = evaluator;
    carried = evaluator.carried;
    spare = new double[pivots.resultCount];
    spareCarried = new double[pivots.bounded ? 0 : carried.length];
  }

  void eliminate(double[] parameters, double[] reduced) {
    if (!formulas.eliminate(parameters, parameters, reduced, carried)) {
      evaluator.run(pivots.eliminate.get(), parameters, parameters, reduced);
    }
  }

  /** Also finds the polynomial of other parameters. */
  void eliminateTwice(double[] parameters, double[] reduced, double[] others, double[] polynomial) {
    if (!formulas.eliminateTwice(parameters, reduced, carried, others, spare, spareCarried)) {
      eliminate(parameters, reduced);
      eliminate(others, spare);
    }
    System.arraycopy(spare, 0, polynomial, 0, polynomial.length);
  }

  void refine(double[] reduced, double[] action) {
    if (!formulas.refine(reduced, action, action, carried)) {
      evaluator.run(pivots.refine.get(), reduced, action, action);
    }
  }

  void estimate(double[] reduced, double[] action, double[] point) {
    if (!formulas.estimate(reduced, action, point, carried)) {
      evaluator.run(pivots.estimate.get(), reduced, action, point);
    }
  }

  @Override
  public void findPolynomial(double[] parameters, double[] polynomial) {
    eliminate(parameters, spare);
    System.arraycopy(spare, 0, polynomial, 0, polynomial.length);
  }
}
