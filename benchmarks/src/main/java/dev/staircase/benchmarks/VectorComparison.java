package dev.staircase.benchmarks;

import dev.staircase.benchmarks.solver.SolverBenchmark;
import java.util.List;
import java.util.Map;

/** What the Vector API's presence costs or gains, under the flags that take away what it needs. */
public final class VectorComparison {
  private static final List<String> FLAGS =
      List.of("-XX:+UseFMA", "-XX:-UseFMA", "-XX:TieredStopAtLevel=1");

  /** The two sides take turns, so that a drift of the machine's speed meets both. */
  private static final int TURNS = Integer.getInteger("turns", 3);

  private record Work(String name, Class<?> benchmark, String method, Map<String, String> values) {
    double seconds(String... jvmOptions) {
      return Jmh.seconds(benchmark, method, values, List.of(jvmOptions));
    }
  }

  private static final List<Work> WORK =
      List.of(
          new Work(
              "F4",
              BasisBenchmark.class,
              "basis",
              Map.of("system", "quadrics-8", "algorithm", "F4")),
          new Work("Batch", SolverBenchmark.class, "batch", Map.of("problem", "TWO_CONICS")));

  private VectorComparison() {}

  public static void main(String[] arguments) {
    Table table = new Table(List.of("", "without, ms", "with, ms", "with / without"));
    for (Work work : WORK) {
      for (String flag : FLAGS) {
        double without = Double.POSITIVE_INFINITY;
        double with = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < TURNS; turn++) {
          without = Math.min(without, work.seconds(flag));
          with = Math.min(with, work.seconds(flag, Jmh.VECTOR_API));
        }
        table.add(work.name + ", " + flag, 1e3 * without, 1e3 * with, with / without);
      }
    }
  }
}
