package dev.staircase.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark in a JVM of its own. */
public final class Jmh {
  public static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

  /** How many times each side is measured. The best counts, because noise only ever adds. */
  public static final int ROUNDS = Integer.getInteger("rounds", 3);

  private static final int WARM_UP_SECONDS = Integer.getInteger("warmUp", 3);

  private static final int TURNS = Integer.getInteger("turns", 2);

  private Jmh() {}

  /** The best time of each side. They take turns, so that a drift of the machine meets all. */
  public static double[] inTurns(DoubleSupplier... sides) {
    double[] best = new double[sides.length];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (int turn = 0; turn < TURNS; turn++) {
      Arrays.setAll(best, i -> Math.min(best[i], sides[i].getAsDouble()));
    }
    return best;
  }

  /** The seconds that a call takes, warm, in the best of the rounds. */
  public static double seconds(
      Class<?> benchmark, String method, Map<String, String> parameters, List<String> jvmOptions) {
    ChainedOptionsBuilder options =
        options(benchmark.getName() + "." + method + "$", parameters)
            .warmupIterations(1)
            .warmupTime(TimeValue.seconds(WARM_UP_SECONDS))
            .measurementIterations(ROUNDS)
            .measurementTime(TimeValue.milliseconds(500))
            .forks(1)
            .jvmArgs(jvmOptions.toArray(String[]::new));
    return best(options);
  }

  static ChainedOptionsBuilder options(String pattern, Map<String, String> parameters) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(pattern)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach(options::param);
    return options;
  }

  static double best(ChainedOptionsBuilder options) {
    try {
      return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics().getMin();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }
}
