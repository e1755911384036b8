package dev.staircase.solver.model;

import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.call.Tally;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.Slots;

/** Solves one stage for one thread, by gathering the solutions of all its cases. */
final class StageSolver {
  final ModelTables tables;
  final BackSubstitution[] cases;
  final SolutionSet solutions;
  final int capacity;

  /** The dearest that the last call needed. */
  SolverMethod method = SolverMethod.REAL_ROOTS;

  StageSolver(ModelCase[] formulas) {
    tables = formulas[0].tables;
    capacity = maxSolutions(formulas);
    solutions = newSet();
    cases = new BackSubstitution[formulas.length];
    for (int i = 0; i < cases.length; i++) {
      cases[i] = new BackSubstitution(formulas[i]);
    }
  }

  SolutionSet newSet() {
    return new SolutionSet(tables.variableCount(), tables.slots(Slots.POINT).length, capacity);
  }

  static int maxSolutions(ModelCase[] formulas) {
    int sum = 0;
    for (ModelCase each : formulas) {
      sum += each.maxSolutions();
    }
    return sum;
  }

  SolverStatus solve(double[] parameters) {
    method = SolverMethod.REAL_ROOTS;
    solutions.clear();
    SolverStatus worst = SolverStatus.SOLVED;
    for (BackSubstitution each : cases) {
      worst = Tally.worse(worst, each.solve(parameters, solutions));
      method = Tally.worse(method, each.method);
    }
    return worst;
  }
}
