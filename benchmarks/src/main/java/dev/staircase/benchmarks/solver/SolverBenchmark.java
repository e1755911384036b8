package dev.staircase.benchmarks.solver;

import dev.staircase.solver.RealSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One pass over so many instances that the hard ones count, and no branch is learnt by heart. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls prepare.
public class SolverBenchmark {
  @Param public Problem problem;

  private RealSolver solver;
  private double[][] parameters;
  private double[][] roots;
  private int[] counts;

  /** For JMH. */
  public SolverBenchmark() {}

  static int instances(Problem problem) {
    return problem == Problem.STEWART_PLATFORM ? 256 : 2048;
  }

  @Setup
  public void prepare() {
    solver = problem.newSolver();
    parameters =
        problem.instances(instances(problem), 1).stream()
            .map(it -> it.parameters)
            .toArray(double[][]::new);
    roots = new double[parameters.length][solver.maxSolutions() * solver.variableCount()];
    counts = new int[parameters.length];
  }

  @Benchmark
  public int single() {
    int total = 0;
    for (double[] instance : parameters) {
      total += solver.solveInto(instance, roots[0]);
    }
    return total;
  }

  @Benchmark
  public int[] batch() {
    solver.solveBatch(parameters, roots, counts);
    return counts;
  }
}
