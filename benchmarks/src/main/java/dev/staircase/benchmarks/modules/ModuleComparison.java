package dev.staircase.benchmarks.modules;

import static java.util.stream.Collectors.joining;

import dev.staircase.algebra.modules.PolynomialMatrix;
import dev.staircase.benchmarks.Survey;
import dev.staircase.benchmarks.Table;
import dev.staircase.testing.Singular;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Arguments: {@code syzygies} or {@code resolution}, a field, and names of systems, by default
 * every fifth of the collection. Prints both times for each system that both sides finish.
 */
public final class ModuleComparison {
  private static final Duration LIMIT = Duration.ofMillis(Long.getLong("limit", 600));

  /** What Singular gets on top of the limit, to start and to read. */
  private static final Duration START = Duration.ofMillis(100);

  /** Each round repeats the operation for 20 ms. A slow one gets a single round. */
  private static final String SCRIPT =
      """
      ring r = %s, (%s), dp; ideal i = %s; int round; int calls; int start; int spent; def result;
      for (round = 0; round < 3 && spent < 100; round++) {
        calls = 0; start = rtimer;
        while (rtimer - start < 20) { ideal fresh = i; kill result; def result = %s; kill fresh; calls++; }
        spent = rtimer - start; print(string(spent) + " " + string(calls));
      }
      string ranks;
      if (typeof(result) == "resolution") {
        list maps = result;
        for (round = 1; round <= size(maps); round++) {
          if (size(maps[round]) == 0) { break; }
          ranks = ranks + " " + string(size(maps[round]));
        }
      }
      print(ranks);
      """;

  private record Run(double seconds, String ranks) {}

  private final Table table =
      new Table(List.of("system", "Staircase, ms", "Singular, ms", "ratio"));
  private final List<Double> ratiosWithoutShortcut = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private ModuleComparison() {}

  public static void main(String[] arguments) {
    List<ModuleBenchmark> tasks = new ArrayList<>();
    for (String system : Survey.systems(List.of(arguments).subList(2, arguments.length))) {
      ModuleBenchmark task = new ModuleBenchmark();
      task.operation = arguments[0];
      task.field = arguments[1];
      task.system = system;
      task.read();
      tasks.add(task);
    }
    Survey.warmUp(tasks.stream().<Runnable>map(task -> task::run).toList());
    ModuleComparison comparison = new ModuleComparison();
    tasks.forEach(comparison::compare);
    comparison.summarise();
  }

  private void compare(ModuleBenchmark task) {
    Optional<List<PolynomialMatrix>> ours = Survey.within(LIMIT, task::run);
    Optional<Run> theirs =
        (task.resolves()
                ? Stream.of("mres(fresh, 0)", "minres(fres(std(fresh), 0))")
                : Stream.of("syz(fresh)"))
            .flatMap(command -> singular(task, command).stream())
            .min(Comparator.comparingDouble(Run::seconds));
    if (ours.isEmpty() || theirs.isEmpty()) {
      String late = ours.isPresent() ? "Singular" : theirs.isPresent() ? "Staircase" : "both";
      notes.add("timeout of " + late + ": " + task.system);
      return;
    }
    check(task, ours.get(), theirs.get());
    double seconds =
        Survey.seconds(
            ModuleBenchmark.class,
            Map.of("system", task.system, "field", task.field, "operation", task.operation));
    double ratio = seconds / theirs.get().seconds();
    boolean complete = isCompleteIntersection(task);
    table.add(
        task.system + (complete ? " *" : ""), 1e3 * seconds, 1e3 * theirs.get().seconds(), ratio);
    if (!complete) {
      ratiosWithoutShortcut.add(ratio);
    }
  }

  private static void check(ModuleBenchmark task, List<PolynomialMatrix> maps, Run theirs) {
    String ranks = maps.stream().map(map -> " " + map.columnCount()).collect(joining());
    if (task.resolves()
        ? !ranks.equals(theirs.ranks())
        : !maps.get(0).multiply(maps.get(1)).isZero()) {
      throw new IllegalStateException(
          "a wrong answer for " + task.system + ":" + ranks + " " + theirs);
    }
  }

  private static boolean isCompleteIntersection(ModuleBenchmark task) {
    int expected = task.ring.variables().size() - task.generators.size();
    return expected >= 0 && task.ring.groebnerBasis(task.generators).dimension() == expected;
  }

  private static Optional<Run> singular(ModuleBenchmark task, String command) {
    String script =
        SCRIPT.formatted(
            task.ring.field().characteristic(),
            String.join(",", task.ring.variables()),
            task.generators.stream().map(Object::toString).collect(joining(",")),
            command);
    return Singular.run(script, LIMIT.plus(START)).map(ModuleComparison::read);
  }

  private static Run read(List<String> lines) {
    double seconds =
        lines.subList(0, lines.size() - 1).stream()
            .map(line -> line.split(" "))
            .mapToDouble(words -> Double.parseDouble(words[0]) / 1e3 / Integer.parseInt(words[1]))
            .min()
            .orElseThrow();
    return new Run(seconds, lines.get(lines.size() - 1));
  }

  private void summarise() {
    table.printGeometricMeans();
    System.out.printf(
        "* a complete intersection. The ratio of the %d others: %.3g%n",
        ratiosWithoutShortcut.size(),
        Math.exp(
            ratiosWithoutShortcut.stream().mapToDouble(Math::log).average().orElse(Double.NaN)));
    notes.stream().sorted().forEach(System.out::println);
  }
}
