package dev.staircase.campaigns.minimum;

import com.google.common.base.Suppliers;
import dev.staircase.campaigns.Answer;
import dev.staircase.campaigns.minimum.Problem.Outcome;
import dev.staircase.compiler.Model;
import dev.staircase.processor.Compiled;
import dev.staircase.solver.RealSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Solves each problem twice: exactly, as a model without parameters, and by its family's generated
 * solver. The system property {@code campaign.families} has names with commas between them, {@code
 * campaign.problems} the number of problems of each, and {@code campaign.from} the seed.
 */
final class Campaign {
  static final int PROBLEMS = Integer.getInteger("campaign.problems", 2);

  private static final int SEED = Integer.getInteger("campaign.from", 0);

  record Result(Problem problem, String path, Outcome outcome, String answer) {
    @Override
    public String toString() {
      return "%s, %s: %s; %s".formatted(outcome, path, problem, answer);
    }
  }

  private Campaign() {}

  static List<Family> chosen() {
    String names = System.getProperty("campaign.families", "");
    return names.isEmpty()
        ? Families.all()
        : Arrays.stream(names.split(",", -1)).map(Families::named).toList();
  }

  static List<Result> run(List<Family> families, int each) {
    List<Result> results = families.parallelStream().flatMap(it -> run(it, each).stream()).toList();
    System.out.printf("%d problems: %s%n", families.size() * each, counts(results));
    return results;
  }

  private static List<Result> run(Family family, int count) {
    Supplier<RealSolver> generated =
        Suppliers.memoize(
            () ->
                Compiled.file("test.poly", family.withParameters())
                    .create("TestSolver", RealSolver.class));
    List<Result> results = new ArrayList<>();
    for (Problem problem : Problem.draw(family, count, SEED)) {
      String text = family.withValues(problem.data());
      results.add(solve(problem, "generated", generated, family.row(problem.data())));
      results.add(solve(problem, "exact", () -> Model.parse(text).solver(), new double[0]));
    }
    StringBuilder report = new StringBuilder("%-22s %s".formatted(family, counts(results)));
    results.stream()
        .filter(it -> it.outcome.isFault())
        .forEach(it -> report.append("%n  %s".formatted(it)));
    System.out.println(report);
    return results;
  }

  private static Result solve(
      Problem problem, String path, Supplier<RealSolver> solver, double[] parameters) {
    try {
      Answer answer = Answer.single(solver.get(), parameters);
      return new Result(problem, path, problem.judge(answer), answer.toString());
    } catch (RuntimeException | AssertionError e) {
      return new Result(problem, path, Outcome.FAILED, e.toString());
    }
  }

  private static Map<String, Map<Outcome, Long>> counts(List<Result> results) {
    return results.stream()
        .collect(
            Collectors.groupingBy(
                Result::path,
                TreeMap::new,
                Collectors.groupingBy(Result::outcome, TreeMap::new, Collectors.counting())));
  }

  public static void main(String[] arguments) {
    run(chosen(), PROBLEMS);
  }
}
