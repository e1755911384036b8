package dev.staircase.processor.solver;

import dev.staircase.solver.RealSolver;
import java.util.Arrays;

/** Systems for tests, on one line: unknowns, parameters and equations, with bars between them. */
final class Systems {
  private Systems() {}

  static String file(String line) {
    String[] parts = line.split("\\|", -1);
    return "variables: %s\nparameters: %s\nequations:\n%s\n"
        .formatted(parts[0], parts[1], parts[2]);
  }

  static double[] roots(RealSolver solver, double... parameters) {
    double[] roots = new double[solver.maxSolutions() * solver.variableCount()];
    return Arrays.copyOf(roots, solver.solveInto(parameters, roots) * solver.variableCount());
  }
}
