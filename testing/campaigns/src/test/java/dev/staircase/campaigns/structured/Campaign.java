package dev.staircase.campaigns.structured;

import dev.staircase.campaigns.Answer;
import dev.staircase.campaigns.structured.Judge.Fault;
import dev.staircase.campaigns.structured.Tally.Count;
import dev.staircase.compiler.Model;
import dev.staircase.processor.Compiled;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Runs generated solvers on structured instances, before the {@link Judge}. Its system properties:
 *
 * <ul>
 *   <li>{@code campaign.models}: names with commas between them; all by default;
 *   <li>{@code campaign.each}: the number of instances of each model;
 *   <li>{@code campaign.from}: the seed;
 *   <li>{@code campaign.shown}: how many cases of each kind are printed for a model;
 *   <li>{@code campaign.replay}: for {@link #main}, the parameters of one instance of one model;
 *   <li>{@code campaign.interpreted}: if true, solvers are made at run time, which spares javac.
 * </ul>
 */
final class Campaign {
  static final int EACH = Integer.getInteger("campaign.each", 40);

  private static final int SEED = Integer.getInteger("campaign.from", 0);

  /** The first instances of each model are also solved as one batch. */
  private static final int BATCH = 400;

  private Campaign() {}

  static List<Subject> chosen() {
    String names = System.getProperty("campaign.models", "");
    return names.isEmpty()
        ? Subject.all()
        : Arrays.stream(names.split(",", -1)).map(Subject::named).toList();
  }

  static RealSolver solver(Subject subject) {
    return Boolean.getBoolean("campaign.interpreted")
        ? Model.parse(subject.text).solver()
        : Compiled.file("test.poly", subject.text).create("TestSolver", RealSolver.class);
  }

  static List<Draw> draws(Subject subject, int count) {
    Random random = new Random(31L * SEED + subject.name.hashCode());
    return Stream.generate(() -> Draw.of(subject, random)).limit(count).toList();
  }

  /** Prints a row for each model as it ends, and returns their total. */
  static Tally run(List<Subject> subjects, int each) {
    System.out.println(Tally.heading());
    Tally total = Tally.total(subjects.parallelStream().map(it -> run(it, each)).toList());
    System.out.printf(
        "%s%nDEGENERATE: %.3f%% of the regular instances, and %.3f%% of the smooth ones%n",
        total,
        total.percent(Count.DOUBTED, Count.REGULAR),
        total.percent(Count.DOUBTED_SMOOTH, Count.SMOOTH));
    return total;
  }

  private static Tally run(Subject subject, int count) {
    Tally tally = new Tally(subject.name);
    RealSolver solver;
    try {
      solver = solver(subject);
    } catch (RuntimeException e) {
      // It has no instances, which fails the campaign once the other models have had their turn.
      System.out.println(subject + " has no solver: " + e);
      return tally;
    }
    List<Draw> draws = draws(subject, count);
    List<Answer> batch = batch(solver, draws.subList(0, Math.min(count, BATCH)));
    for (int i = 0; i < count; i++) {
      double[] parameters = draws.get(i).rounded();
      Truth truth = new Truth(new Instance(subject, parameters));
      Answer answer;
      try {
        answer = Answer.single(solver, parameters);
      } catch (RuntimeException | AssertionError e) {
        answer = new Answer(SolverStatus.INVALID_INPUT, List.of());
        tally.add(draws.get(i), truth, answer, EnumSet.of(Fault.THROWS));
        continue;
      }
      Set<Fault> faults = new Judge(truth).faultsOf(answer);
      if (batch.isEmpty() ? i == 0 : i < batch.size() && !batch.get(i).equals(answer)) {
        faults.add(Fault.BATCH);
      }
      tally.add(draws.get(i), truth, answer, faults);
    }
    System.out.println(tally);
    return tally;
  }

  /** Empty if the batch fails. The single calls then tell at which row. */
  private static List<Answer> batch(RealSolver solver, List<Draw> draws) {
    try {
      return Answer.batch(solver, draws.stream().map(Draw::rounded).toArray(double[][]::new));
    } catch (RuntimeException | AssertionError e) {
      System.out.println("a batch fails: " + e);
      return List.of();
    }
  }

  static double[] numbers(String list) {
    return Arrays.stream(list.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  public static void main(String[] arguments) {
    String replay = System.getProperty("campaign.replay");
    if (replay == null) {
      run(chosen(), EACH);
      return;
    }
    Subject subject = chosen().get(0);
    double[] parameters = numbers(replay);
    Truth truth = new Truth(new Instance(subject, parameters));
    Answer answer = Answer.single(solver(subject), parameters);
    System.out.printf(
        "%s%s%n%s, with the faults %s. All real roots of the equations:%n",
        subject.text,
        Tally.describe(truth, answer),
        truth.isRegular() ? "Regular" : "Not regular",
        new Judge(truth).faultsOf(answer));
    truth.roots.list().forEach(System.out::println);
  }
}
