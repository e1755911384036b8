package dev.staircase.benchmarks;

import dev.staircase.benchmarks.solver.SolverBenchmark;
import java.util.List;
import java.util.Map;

/** What the Vector API's presence costs or gains, under the flags that take away what it needs. */
public final class VectorComparison {
  private static final List<String> FLAGS =
      List.of("-XX:+UseFMA", "-XX:-UseFMA", "-XX:TieredStopAtLevel=1");

  private VectorComparison() {}

  public static void main(String[] arguments) {
    Table table = new Table(List.of("", "without, ms", "with, ms", "with / without"));
    for (String flag : FLAGS) {
      compare(table, BasisBenchmark.class, "basis", "system", "katsura-8", flag);
      compare(table, SolverBenchmark.class, "batch", "problem", "TWO_CONICS", flag);
    }
  }

  private static void compare(
      Table table, Class<?> benchmark, String method, String key, String value, String flag) {
    double without = Jmh.seconds(benchmark, method, Map.of(key, value), List.of(flag));
    double with = Jmh.seconds(benchmark, method, Map.of(key, value), List.of(flag, Jmh.VECTOR_API));
    table.add(method + " " + value + " " + flag, 1e3 * without, 1e3 * with, with / without);
  }
}
