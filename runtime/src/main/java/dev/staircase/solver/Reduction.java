package dev.staircase.solver;

/** Takes an instance through all templates of a scheme. */
final class Reduction {
  /** The reduced rows of the last template. */
  final double[] reduced;

  private final Template[] templates;
  private final Elimination[] eliminations;
  private final double[] derived;
  private final double[] slots;

  Reduction(Scheme scheme) {
    templates = scheme.templates;
    eliminations = new Elimination[templates.length];
    int slotCount = 0;
    for (int i = 0; i < templates.length; i++) {
      eliminations[i] = new Elimination(templates[i]);
      slotCount = Math.max(slotCount, templates[i].coefficients.slotCount);
    }
    reduced = eliminations[templates.length - 1].reduced;
    derived = new double[scheme.last.coefficients.secondInputs];
    slots = new double[slotCount];
  }

  /** With partial pivoting, and generated code for the last template. Fails on a weak pivot. */
  boolean runFast(TemplateSolver formulas, double[] parameters) {
    if (!runTemplates(templates.length - 1, parameters, false)) {
      return false;
    }
    Elimination last = eliminations[templates.length - 1];
    formulas.computeCoefficients(parameters, derived, last.coefficients);
    double[][] rows = last.fill();
    formulas.triangulate(rows);
    formulas.substituteBack(rows, last.reducedRows);
    last.joinRows();
    return last.hasSoundPivots();
  }

  /** Fails only if the result is not finite. */
  boolean run(double[] parameters, boolean fullPivoting) {
    return runTemplates(templates.length, parameters, fullPivoting);
  }

  private boolean runTemplates(int count, double[] parameters, boolean fullPivoting) {
    for (int i = 0; i < count; i++) {
      Elimination elimination = eliminations[i];
      Tape tape = templates[i].coefficients;
      tape.run(parameters, derived, elimination.coefficients, slots);
      double[][] rows = elimination.fill();
      if (fullPivoting) {
        elimination.triangulateWithFullPivoting();
      } else {
        Elimination.triangulate(templates[i], rows);
      }
      Elimination.substituteBack(templates[i], rows, elimination.reducedRows);
      elimination.joinRows();
      if (!Inputs.areFinite(elimination.reduced)) {
        return false;
      }
      if (i + 1 < templates.length) {
        double[] results = elimination.reduced;
        System.arraycopy(results, 0, derived, tape.secondInputs, results.length);
      }
    }
    return true;
  }
}
