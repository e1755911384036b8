package dev.staircase.solver.model;

import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.call.Tally;
import dev.staircase.solver.plan.ModelTables;

/** Solves one stage for one thread, by gathering the solutions of all its cases. */
final class StageSolver {
  final ModelTables tables;
  final BackSubstitution[] cases;
  final SolutionSet solutions;
  final int capacity;
  private final int width;
  private boolean doubted;

  /** The dearest that the last call needed. */
  SolverMethod method = SolverMethod.REAL_ROOTS;

  StageSolver(ModelCase[] formulas) {
    tables = formulas[0].tables;
    capacity = maxSolutions(formulas);
    cases = new BackSubstitution[formulas.length];
    int widest = 0;
    for (int i = 0; i < cases.length; i++) {
      cases[i] = new BackSubstitution(formulas[i]);
      widest = Math.max(widest, cases[i].candidate.point.length);
    }
    width = widest;
    solutions = newSet();
  }

  SolutionSet newSet() {
    return new SolutionSet(tables.variableCount(), width, capacity, tables);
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
    doubted = false;
    SolverStatus worst = solveCases(parameters, false);

    return doubted && worst != SolverStatus.INVALID_INPUT
        ? Tally.worse(worst, solveCases(parameters, true))
        : worst;
  }

  private SolverStatus solveCases(double[] parameters, boolean reserves) {
    SolverStatus worst = SolverStatus.SOLVED;
    for (BackSubstitution each : cases) {
      if (each.formulas.tables.isReserve == reserves) {
        worst = Tally.worse(worst, each.solve(parameters, solutions));
        method = Tally.worse(method, each.method);
        doubted |= each.wasInDoubt();
      }
    }
    if (worst == SolverStatus.INVALID_INPUT) {
      solutions.clear();
    }
    return worst;
  }
}
