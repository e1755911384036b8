package dev.staircase.cli.command;

import dev.staircase.algebra.models.Questions;
import dev.staircase.algebra.models.Solution;
import dev.staircase.cli.points.Decimals;
import dev.staircase.cli.table.Values;
import dev.staircase.compiler.lowering.ExactModel;
import dev.staircase.compiler.lowering.Witness;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.system.Subject;
import dev.staircase.error.TimeLimitException;
import dev.staircase.field.Rational;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** The real solutions, whatever the complex ones do: all, the isolated ones, or a sample. */
final class RealAnswers implements Answers {
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final Subject subject;
  private final SolveCommand command;
  private final Console console;
  private final Attainment attainment;
  private final Set<String> notes = new HashSet<>();

  RealAnswers(Subject subject, SolveCommand command, Console console) {
    this.subject = subject;
    this.command = command;
    this.console = console;
    attainment =
        new Attainment(
            subject.system().modelToLower().map(FlatModel::maximizes).orElse(false), console::note);
  }

  /** A quicker way, which is left only where it finds the complex solutions infinite. */
  Answers after(Answers quicker) {
    Patience patience =
        new Patience(command.options().timeout() == null ? PATIENCE : Duration.ofDays(365));
    Advice advice = console.advice();
    return values -> {
      Answer first = quicker.of(values);
      return first.status() != Answer.Status.INFINITE
          ? first
          : patience.attempt(
              () -> of(values),
              failure ->
                  new Answer(
                      first.status(),
                      List.of(),
                      first.remark()
                          + advice.undecided(
                              failure instanceof TimeLimitException
                                  ? advice.impatient(PATIENCE)
                                  : String.valueOf(failure.getMessage())),
                      first.probable()));
    };
  }

  @Override
  public Answer of(Values values) {
    Map<String, Rational> named = new HashMap<>();
    values.exact().forEach(it -> named.put(subject.system().parameters().get(named.size()), it));
    Questions questions =
        Questions.about(subject.with(named)).withOptions(command.options().engine(console));
    Answer answer = subject.hasObjective() ? best(questions, values) : listed(questions);
    AlgebraCommand.narrowing(questions).filter(notes::add).ifPresent(console::note);
    return answer;
  }

  private Answer listed(Questions questions) {
    if (command.listing() == Listing.ALL && questions.dimension() > 0) {
      return new Answer(
          Answer.Status.INFINITE,
          List.of(),
          console.advice().infinitelyManyReal(questions.dimension()),
          !questions.isProven());
    }
    boolean isolated = command.listing() == Listing.ISOLATED;
    List<List<String>> points =
        printed(isolated ? questions.isolatedSolutions() : questions.sampleSolutions());
    return Answer.complete(
        points, isolated ? "No real solution is isolated" : none(), !questions.isProven());
  }

  private String none() {
    return subject.system().modelToLower().filter(it -> !it.conditions().isEmpty()).isPresent()
        ? "No real solution satisfies 'where'"
        : "No real solution exists";
  }

  private Answer best(Questions questions, Values values) {
    Questions.Best best = questions.best();
    List<List<String>> points = printed(best.solutions());
    if (points.isEmpty()) {
      Answer none = Answer.complete(points, none(), !questions.isProven());
      return questions.dimension() < 0 ? none : attainment.judged(none, Witness.Verdict.UNATTAINED);
    }
    Answer answer =
        best.isFinite() || command.listing() == Listing.SAMPLE
            ? Answer.complete(points, "", !questions.isProven())
            : new Answer(
                Answer.Status.DEGENERATE,
                points,
                "infinitely many points have this value; each connected piece of them has a row",
                !questions.isProven());
    if (!ExactModel.of(subject.system().toModel(), values.exact(), command.digits())
        .needsWitness()) {
      return answer;
    }
    return attainment.judged(
        answer,
        attainment
            .attempt(
                () ->
                    best.isAttained().getAsBoolean()
                        ? Witness.Verdict.ATTAINED
                        : Witness.Verdict.UNATTAINED)
            .orElse(Witness.Verdict.UNCHECKED));
  }

  private List<List<String>> printed(List<Solution> solutions) {
    if (!command.exact()) {
      return Decimals.of(solutions, Solution::toBigDecimals, command.digits()).printed();
    }
    return solutions.stream()
        .map(
            it -> {
              OptionalInt count = it.multiplicity();
              return Stream.concat(
                      it.exactForms().stream(),
                      Stream.of(count.isPresent() ? Integer.toString(count.getAsInt()) : ""))
                  .toList();
            })
        .toList();
  }
}
