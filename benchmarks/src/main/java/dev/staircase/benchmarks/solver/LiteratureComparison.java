package dev.staircase.benchmarks.solver;

import dev.staircase.benchmarks.Jmh;
import dev.staircase.benchmarks.Table;
import dev.staircase.solver.RealSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Times solvers beside LAPACK's eigenvalues of a random matrix with a row for each solution. The
 * arguments are files of instances; {@code -Dpython} names a Python that has NumPy.
 */
public final class LiteratureComparison {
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
      double theirs = Lapack.singly(solver.maxSolutions());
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
}
