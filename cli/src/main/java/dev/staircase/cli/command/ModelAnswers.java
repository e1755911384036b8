package dev.staircase.cli.command;

import dev.staircase.GroebnerOptions;
import dev.staircase.cli.command.Answer.Status;
import dev.staircase.cli.points.Decimals;
import dev.staircase.cli.table.Values;
import dev.staircase.compiler.lowering.ExactModel;
import dev.staircase.compiler.lowering.ExactPoint;
import dev.staircase.compiler.lowering.Witness.Verdict;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.error.UndefinedOperationException;
import java.util.List;

/**
 * The solutions of a model, to at least the given digits, each with its objective if it has one.
 */
record ModelAnswers(FlatModel model, GroebnerOptions options, int digits, Attainment attainment)
    implements Answers {
  ModelAnswers(FlatModel model, GroebnerOptions options, int digits, Console console) {
    this(model, options, digits, new Attainment(model.maximizes(), console::note));
  }

  @Override
  public Answer of(Values values) {
    ExactModel exact;
    try {
      exact = ExactModel.of(model, values.exact(), digits);
    } catch (UndefinedOperationException e) {
      return new Answer(Status.INVALID_INPUT, List.of(), String.valueOf(e.getMessage()), false);
    }
    ExactModel.Solutions found = exact.solve(options);
    if (!found.isFinite()) {
      return new Answer(Status.INFINITE, List.of(), found.remark(), !found.proven());
    }
    List<List<String>> points = Decimals.of(found.points(), ExactPoint::values, digits).printed();
    Answer answer =
        found.isDegenerate()
            ? new Answer(Status.DEGENERATE, points, found.remark(), !found.proven())
            : Answer.complete(points, found.remark(), !found.proven());
    return exact.needsWitness()
        ? attainment.judged(
            answer,
            attainment
                .attempt(() -> exact.seekWitness(found.points(), options))
                .orElse(Verdict.UNCHECKED))
        : answer;
  }
}
