package dev.staircase.solver.plan;

import dev.staircase.solver.seam.Formulas;
import dev.staircase.solver.tape.Tape;

/** Runs each formula as generated code, or else from its tape. For one thread. */
public final class Evaluator {
  public final TemplatePlan plan;
  public final Formulas formulas;

  /** The scratch space of generated code. */
  public final double[] carried;

  public final ParameterErrors errors;

  private double[] slots = {};

  public Evaluator(TemplatePlan plan, Formulas formulas) {
    this.plan = plan;
    this.formulas = formulas;
    carried = new double[plan.slotCount()];
    errors = new ParameterErrors(plan.parameterCount);
  }

  public void expand(double[] parameters, double[] terms) {
    if (!formulas.expand(parameters, parameters, terms, carried)) {
      run(plan.tape(Formula.EXPAND), parameters, parameters, terms);
    }
  }

  public void correct(double[] parameters, double[] point, double[] corrected) {
    if (!formulas.correct(parameters, point, corrected, carried)) {
      run(plan.tape(Formula.CORRECT), parameters, point, corrected);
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
    if (slots.length < tape.room()) {
      slots = new double[tape.room()];
    }
    tape.run(first, second, results, slots);
  }
}
