package dev.staircase.solver.model;

import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.call.Tally;

/** What one thread needs for a call, which gathers the solutions of all cases. */
final class Workspace {
  SolverStatus status = SolverStatus.SOLVED;
  SolverMethod method = SolverMethod.REAL_ROOTS;

  private final WayBack[] cases;
  private final Findings findings;

  Workspace(ModelCase[] formulas, int maxSolutions) {
    findings = new Findings(formulas[0].tape, maxSolutions);
    cases = new WayBack[formulas.length];
    for (int i = 0; i < cases.length; i++) {
      cases[i] = new WayBack(formulas[i], findings);
    }
  }

  int solve(double[] parameters, double[] solutions) {
    method = SolverMethod.REAL_ROOTS;
    // It stays so if an interrupt ends the call.
    status = SolverStatus.DEGENERATE;
    findings.clear();
    SolverStatus worst = SolverStatus.SOLVED;
    for (WayBack way : cases) {
      worst = Tally.worse(worst, way.solve(parameters));
      method = Tally.worse(method, way.method);
    }
    status = worst;
    return findings.copySorted(solutions);
  }

  double objectiveOf(int solution) {
    return findings.objectiveOf(solution);
  }

  Trial at(double[] parameters, double[] point) {
    return cases[0].at(parameters, point);
  }
}
