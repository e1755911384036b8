package dev.staircase.benchmarks;

import dev.staircase.benchmarks.solver.SolverBenchmark;
import java.util.List;
import java.util.Map;

/** What the Vector API's presence costs or gains, under the flags that take away what it needs. */
public final class VectorComparison {
  private static final List<String> FLAGS =
      List.of("-XX:+UseFMA", "-XX:-UseFMA", "-XX:TieredStopAtLevel=1");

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
        double[] seconds =
            Jmh.inTurns(() -> work.seconds(flag), () -> work.seconds(flag, Jmh.VECTOR_API));
        table.add(
            work.name + ", " + flag, 1e3 * seconds[0], 1e3 * seconds[1], seconds[1] / seconds[0]);
      }
    }
  }
}
