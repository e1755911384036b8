package dev.staircase.benchmarks.solver;

import dev.staircase.benchmarks.Jmh;
import dev.staircase.benchmarks.Table;
import dev.staircase.solver.RealSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Times the single calls of a generated solver beside its batches, and beside the solver that is
 * made at run time. The arguments are files of instances.
 */
public final class RunTimeComparison {
  private RunTimeComparison() {}

  public static void main(String[] files) throws IOException, ReflectiveOperationException {
    Table table = new Table(List.of("Problem", "Generated, us", "In batches", "Made at run time"));
    for (String file : files) {
      requireSameAnswers(Path.of(file));
      double[] times =
          Jmh.inTurns(
              () -> micros(file, "single", false),
              () -> micros(file, "batch", false),
              () -> micros(file, "single", true));
      table.add(
          InstancesBenchmark.problem(Path.of(file)),
          times[0],
          times[1] / times[0],
          times[2] / times[0]);
    }
    table.printGeometricMeans();
  }

  private static void requireSameAnswers(Path file)
      throws IOException, ReflectiveOperationException {
    RealSolver generated = InstancesBenchmark.newSolver(file);
    RealSolver other = InstancesBenchmark.atRunTime(file);
    double[] roots = new double[generated.maxSolutions() * generated.variableCount()];
    double[] otherRoots = roots.clone();
    for (Instance instance : Instance.read(file)) {
      if (generated.solveInto(instance.parameters, roots)
              != other.solveInto(instance.parameters, otherRoots)
          || generated.status() != other.status()
          || !Arrays.equals(roots, otherRoots)) {
        throw new IllegalStateException(
            file + ": the solvers differ at " + Arrays.toString(instance.parameters));
      }
    }
  }

  private static double micros(String file, String method, boolean atRunTime) {
    Map<String, String> parameters = Map.of("file", file, "atRunTime", Boolean.toString(atRunTime));
    return 1e6
        * Jmh.seconds(InstancesBenchmark.class, method, parameters, List.of("-Xmx1g"))
        / InstancesBenchmark.INSTANCES;
  }
}
