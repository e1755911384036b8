package dev.staircase.benchmarks.solver;

import dev.staircase.benchmarks.Jmh;
import dev.staircase.benchmarks.Table;
import dev.staircase.solver.RealSolver;
import dev.staircase.testing.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Times solvers beside LAPACK's eigenvalues of a random matrix with a row for each solution. The
 * arguments are files of instances; {@code -Dpython} names a Python that has NumPy.
 */
public final class LiteratureComparison {
  private static final String EIGENVALUES =
      """
      import os, timeit
      os.environ["OPENBLAS_NUM_THREADS"] = "1"
      import numpy
      matrices = numpy.random.default_rng(1).normal(size=(100, SIZE, SIZE))
      solve = lambda: [numpy.linalg.eigvals(matrix) for matrix in matrices]
      print(1e4 * min(timeit.repeat(solve, number=1, repeat=20)))
      """;

  private LiteratureComparison() {}

  public static void main(String[] files) throws IOException, ReflectiveOperationException {
    Table table = new Table(List.of("Problem", "Solutions", "us", "LAPACK, us", "Ratio"));
    for (String file : files) {
      RealSolver solver = InstancesBenchmark.newSolver(Path.of(file));
      List<Instance> instances = Instance.read(Path.of(file));
      Outcome outcome = Outcome.of(solver, instances);
      double seconds =
          Jmh.seconds(
              InstancesBenchmark.class, "single", Map.of("file", file), List.of("-Xmx512m"));
      double ours = 1e6 * seconds / InstancesBenchmark.INSTANCES;
      double theirs = lapack(solver.maxSolutions());
      String name =
          "%s, %d of %d found, %d on the fast path"
              .formatted(
                  InstancesBenchmark.problem(Path.of(file)),
                  outcome.found(),
                  instances.size(),
                  outcome.fast());
      table.add(name, solver.maxSolutions(), ours, theirs, ours / theirs);
    }
    table.printGeometricMeans();
  }

  private static double lapack(int size) {
    List<String> command = List.of(System.getProperty("python", "python3"), "-");
    String script = EIGENVALUES.replace("SIZE", String.valueOf(size));
    return Double.parseDouble(Program.run(command, script, Duration.ofMinutes(5)).orElseThrow());
  }
}
