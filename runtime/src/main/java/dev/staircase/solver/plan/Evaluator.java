package dev.staircase.solver.plan;

import dev.staircase.solver.seam.Formulas;

/** Runs each formula as generated code, or else from its tape. For one thread. */
public final class Evaluator {
  public final Plan plan;
  public final Formulas formulas;
  private final double[] carried;

  public Evaluator(Plan plan, Formulas formulas) {
    this.plan = plan;
    this.formulas = formulas;
    carried = new double[plan.slotCount()];
  }

  public void expand(double[] parameters, double[] terms) {
    if (!formulas.expand(parameters, parameters, terms, carried)) {
      run(plan.tape(Formula.EXPAND), parameters, parameters, terms);
    }
  }

  public void eliminate(double[] parameters, double[] reduced) {
    if (!formulas.eliminate(parameters, parameters, reduced, carried)) {
      run(plan.tape(Formula.ELIMINATE), parameters, parameters, reduced);
    }
  }

  public void refine(double[] reduced, double[] action) {
    if (!formulas.refine(reduced, action, action, carried)) {
      run(plan.tape(Formula.REFINE), reduced, action, action);
    }
  }

  public void estimate(double[] reduced, double[] action, double[] point) {
    if (!formulas.estimate(reduced, action, point, carried)) {
      run(plan.tape(Formula.ESTIMATE), reduced, action, point);
    }
  }

  public void improve(double[] parameters, double[] point, double[] improved) {
    if (!formulas.improve(parameters, point, improved, carried)) {
      run(plan.tape(Formula.IMPROVE), parameters, point, improved);
    }
  }

  public void evaluate(double[] parameters, double[] point, double[] values) {
    if (!formulas.evaluate(parameters, point, values, carried)) {
      run(plan.tape(Formula.EVALUATE), parameters, point, values);
    }
  }

  public void run(Tape tape, double[] first, double[] second, double[] results) {
    tape.run(first, second, results, carried);
  }
}
