package dev.staircase.benchmarks.ideals;

import dev.staircase.algebra.Ideal;
import dev.staircase.benchmarks.Survey;
import dev.staircase.benchmarks.Table;
import dev.staircase.benchmarks.ideals.IdealBenchmark.Operation;
import dev.staircase.testing.SharedData;
import dev.staircase.testing.SharedData.ExpectedBasis;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Arguments: an operation, a field, and names of systems, by default every fifth of those whose
 * basis over QQ is known. Prints both times for each system that both sides finish, and compares
 * their answers.
 */
public final class IdealComparison {
  private static final Duration LIMIT = Duration.ofMillis(Long.getLong("limit", 1000));

  /** What Singular gets on top of the limit, to start, load its libraries and print. */
  private static final Duration START = Duration.ofMillis(300);

  private static final int STEP = 5;
  private static final double SLOW_SECONDS = 0.1;

  private IdealComparison() {}

  public static void main(String[] arguments) {
    List<String> all =
        SharedData.expectedBases().stream()
            .filter(row -> row.order().equals("grevlex") && row.field().equals("QQ"))
            .map(ExpectedBasis::system)
            .sorted()
            .toList();
    List<String> systems =
        arguments.length > 2
            ? List.of(arguments).subList(2, arguments.length)
            : IntStream.iterate(0, i -> i < all.size(), i -> i + STEP).mapToObj(all::get).toList();
    List<IdealBenchmark> tasks = new ArrayList<>();
    for (String system : systems) {
      IdealBenchmark task = new IdealBenchmark();
      task.operation = Operation.valueOf(arguments[0].toUpperCase(Locale.ROOT));
      task.field = arguments[1];
      task.system = system;
      task.read();
      tasks.add(task);
    }
    Survey.warmUp(tasks.stream().<Runnable>map(task -> task::run).toList());
    compare(tasks);
  }

  private static void compare(List<IdealBenchmark> tasks) {
    Table table = new Table(List.of("system", "Staircase, ms", "Singular, ms", "ratio"));
    List<String> notes = new ArrayList<>();
    DoubleSummaryStatistics slow = new DoubleSummaryStatistics();
    for (IdealBenchmark task : tasks) {
      Optional<List<Ideal>> ours = Survey.within(LIMIT, task::run);
      var theirs = SingularIdeals.run(task.operation, task.ideal(), LIMIT.plus(START));
      if (ours.isEmpty() || theirs.isEmpty()) {
        String late = ours.isPresent() ? "Singular" : theirs.isPresent() ? "Staircase" : "both";
        notes.add("timeout of " + late + ": " + task.system);
        continue;
      }
      Optional<Boolean> equal =
          Survey.within(
              LIMIT, () -> Set.copyOf(ours.get()).equals(Set.copyOf(theirs.get().answer())));
      if (equal.isEmpty()) {
        notes.add("answers too large to compare in time: " + task.system);
      } else if (!equal.get()) {
        throw new IllegalStateException("the answers differ for " + task.system);
      }
      double seconds =
          Survey.seconds(
              IdealBenchmark.class,
              Map.of(
                  "system", task.system, "field", task.field, "operation", task.operation.name()));
      double peer = theirs.get().seconds();
      table.add(task.system, 1e3 * seconds, 1e3 * peer, seconds / peer);
      if (peer > SLOW_SECONDS) {
        slow.accept(Math.log(seconds / peer));
      }
    }
    table.printGeometricMeans();
    System.out.printf(
        Locale.ROOT,
        "On the %d that take Singular over %s s: %.3f%n",
        slow.getCount(),
        SLOW_SECONDS,
        Math.exp(slow.getAverage()));
    notes.stream().sorted().forEach(System.out::println);
  }
}
