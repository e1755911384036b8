package dev.staircase.benchmarks.solver;

import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverMethod;
import java.util.Arrays;
import java.util.List;

/**
 * How a solver did on instances with a planted root.
 *
 * @param found how often a single call found that root
 * @param foundInBatch how often one batch of them all did
 * @param fast how many single calls stayed on the fast path
 * @param worstResidual over all roots returned, either way
 */
record Outcome(int found, int foundInBatch, int fast, double worstResidual) {
  static Outcome of(RealSolver solver, List<Instance> instances) {
    double[][] parameters = instances.stream().map(it -> it.parameters).toArray(double[][]::new);
    double[] roots = new double[solver.maxSolutions() * solver.variableCount()];
    double[][] rootRows = new double[parameters.length][roots.length];
    int[] counts = new int[parameters.length];
    solver.solveBatch(parameters, rootRows, counts);
    int found = 0;
    int foundInBatch = 0;
    int fast = 0;
    double worst = 0;
    for (int i = 0; i < parameters.length; i++) {
      int count = solver.solveInto(parameters[i], roots);
      fast += solver.method() == SolverMethod.REAL_ROOTS ? 1 : 0;
      found += instances.get(i).isAmong(roots, count) ? 1 : 0;
      foundInBatch += instances.get(i).isAmong(rootRows[i], counts[i]) ? 1 : 0;
      worst = Math.max(worst, worstResidual(solver, parameters[i], roots, count));
      worst = Math.max(worst, worstResidual(solver, parameters[i], rootRows[i], counts[i]));
    }
    return new Outcome(found, foundInBatch, fast, worst);
  }

  private static double worstResidual(
      RealSolver solver, double[] parameters, double[] roots, int count) {
    int width = solver.variableCount();
    double worst = 0;
    for (int at = 0; at < count * width; at += width) {
      worst =
          Math.max(worst, solver.residual(parameters, Arrays.copyOfRange(roots, at, at + width)));
    }
    return worst;
  }
}
