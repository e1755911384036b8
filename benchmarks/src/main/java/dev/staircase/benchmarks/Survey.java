package dev.staircase.benchmarks;

import dev.staircase.GroebnerOptions;
import dev.staircase.error.TimeLimitException;
import dev.staircase.testing.Equations;
import dev.staircase.testing.SharedData;
import dev.staircase.testing.SharedData.ExpectedBasis;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Measuring many systems of the SymbolicData collection in one JVM, each under a time limit. */
public final class Survey {
  private static final Duration TURN = Duration.ofMillis(100);
  private static final int MAX_PASSES = 12;
  private static final int STEP = 5;

  private Survey() {}

  /** The given names, or without any every fifth system in alphabetical order. */
  public static List<String> systems(List<String> names) {
    List<String> all =
        SharedData.expectedBases().stream().map(ExpectedBasis::system).distinct().sorted().toList();
    return names.isEmpty()
        ? IntStream.iterate(0, i -> i < all.size(), i -> i + STEP).mapToObj(all::get).toList()
        : names;
  }

  public static Equations equations(String system) {
    return SharedData.expectedBases().stream()
        .filter(row -> row.system().equals(system))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no system " + system))
        .equations();
  }

  public static <T> Optional<T> within(Duration limit, Supplier<T> work) {
    try {
      return Optional.of(GroebnerOptions.defaults().withTimeout(limit).run(work));
    } catch (TimeLimitException late) {
      return Optional.empty();
    }
  }

  /**
   * Repeats tasks that honour timeouts until the JIT has nearly nothing left to do. They pass
   * through much code, and run several times slower while it waits to be compiled.
   */
  public static void warmUp(List<Runnable> tasks) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    List<Runnable> quick = tasks.stream().filter(task -> repeat(task) > 0).toList();
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      long before = compiler.getTotalCompilationTime();
      quick.forEach(Survey::repeat);
      if (compiler.getTotalCompilationTime() - before < TURN.toMillis() * quick.size() / 10) {
        return;
      }
    }
  }

  /** Returns how many calls finished in one turn. */
  private static int repeat(Runnable task) {
    int[] calls = {0};
    within(
        TURN,
        () -> {
          for (; ; calls[0]++) {
            task.run();
          }
        });
    return calls[0];
  }

  /** The best of three rounds in this JVM, which is warm as an application's would be. */
  public static double seconds(Class<?> benchmark, Map<String, String> parameters) {
    ChainedOptionsBuilder options =
        Jmh.options(benchmark.getName(), parameters)
            .forks(0)
            .warmupIterations(0)
            .measurementIterations(3)
            .measurementTime(TimeValue.milliseconds(20));
    return Jmh.best(options);
  }
}
