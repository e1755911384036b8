package dev.staircase.campaigns;

import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a solver said of one instance. Equal only if equal to the bit. */
public record Answer(SolverStatus status, List<List<Double>> roots) {
  public static Answer single(RealSolver solver, double[] parameters) {
    double[] roots = new double[solver.maxSolutions() * solver.variableCount()];
    int count = solver.solveInto(parameters, roots);
    return of(solver.status(), roots, count, solver.variableCount());
  }

  public static List<Answer> batch(RealSolver solver, double[][] rows) {
    double[][] roots = new double[rows.length][solver.maxSolutions() * solver.variableCount()];
    int[] counts = new int[rows.length];
    SolverStatus[] statuses = new SolverStatus[rows.length];
    solver.solveBatch(rows, roots, counts, statuses);
    return IntStream.range(0, rows.length)
        .mapToObj(i -> of(statuses[i], roots[i], counts[i], solver.variableCount()))
        .toList();
  }

  private static Answer of(SolverStatus status, double[] roots, int count, int width) {
    return new Answer(
        status,
        IntStream.range(0, count)
            .mapToObj(r -> Arrays.stream(roots, r * width, (r + 1) * width).boxed().toList())
            .toList());
  }

  /** The largest difference in a coordinate, relative to that coordinate of the exact root. */
  public static double distance(List<Double> root, double[] exact) {
    double length = Arrays.stream(exact).map(Math::abs).max().orElseThrow();
    return IntStream.range(0, exact.length)
        .mapToDouble(
            j ->
                Math.abs(root.get(j) - exact[j])
                    / (exact[j] == 0 ? 1 + length : Math.abs(exact[j])))
        .max()
        .orElseThrow();
  }

  /** The same, relative to the exact root as a whole. */
  public static double roughDistance(List<Double> root, double[] exact) {
    double length = Arrays.stream(exact).map(Math::abs).max().orElseThrow();
    return IntStream.range(0, exact.length)
        .mapToDouble(j -> Math.abs(root.get(j) - exact[j]) / (length == 0 ? 1 : length))
        .max()
        .orElseThrow();
  }
}
