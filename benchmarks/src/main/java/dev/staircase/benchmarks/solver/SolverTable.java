package dev.staircase.benchmarks.solver;

import dev.staircase.benchmarks.Jmh;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Prints accuracy or times. Arguments: {@code accuracy} or {@code time}, then problems, or none for
 * all.
 */
public final class SolverTable {
  private static final int INSTANCES = Integer.getInteger("instances", 10_000);
  private static final long SEED = Long.getLong("seed", 2);

  private SolverTable() {}

  public static void main(String[] arguments) {
    List<String> words = List.of(arguments);
    List<Problem> named =
        Arrays.stream(Problem.values()).filter(it -> words.contains(it.fileName())).toList();
    for (Problem problem : named.isEmpty() ? List.of(Problem.values()) : named) {
      System.out.println(
          problem.fileName()
              + ": "
              + (words.contains("time") ? times(problem) : accuracy(problem)));
    }
  }

  private static String accuracy(Problem problem) {
    Outcome outcome = Outcome.of(problem.newSolver(), problem.instances(INSTANCES, SEED));
    return String.format(
        Locale.ROOT,
        "of %d, found %d singly and %d in a batch; %d on the fast path; worst residual %.1e",
        INSTANCES,
        outcome.found(),
        outcome.foundInBatch(),
        outcome.fast(),
        outcome.worstResidual());
  }

  private static String times(Problem problem) {
    return String.format(
        Locale.ROOT,
        "%.3g us singly, %.3g us in a batch",
        micros(problem, "single"),
        micros(problem, "batch"));
  }

  private static double micros(Problem problem, String method) {
    double seconds =
        Jmh.seconds(
            SolverBenchmark.class, method, Map.of("problem", problem.name()), List.of("-Xmx512m"));
    return 1e6 * seconds / SolverBenchmark.instances(problem);
  }
}
