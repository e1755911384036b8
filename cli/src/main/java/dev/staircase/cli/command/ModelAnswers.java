package dev.staircase.cli.command;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.RealSolutions;
import dev.staircase.cli.command.Answer.Status;
import dev.staircase.cli.points.Decimals;
import dev.staircase.cli.table.Values;
import dev.staircase.compiler.lowering.ExactModel;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.error.UndefinedOperationException;
import java.util.List;

/**
 * The solutions of a model, to at least the given digits, each with its objective if it has one.
 */
record ModelAnswers(FlatModel model, GroebnerOptions options, int digits) implements Answers {
  @Override
  public Answer of(Values values) {
    ExactModel exact;
    try {
      exact = ExactModel.of(model, values.exact(), digits);
    } catch (UndefinedOperationException e) {
      return new Answer(Status.INVALID_INPUT, List.of(), String.valueOf(e.getMessage()), false);
    }
    GroebnerBasis basis = exact.ring().groebnerBasis(exact.equations(), options);
    if (!basis.hasFinitelyManySolutions()) {
      return new Answer(
          Status.INFINITE, List.of(), ExactModel.infinitelyMany(basis), !basis.isProven());
    }
    RealSolutions roots = basis.realSolutions(options);
    List<ExactModel.Solution> solutions = exact.solutions(roots.points());
    return Answer.complete(
        Decimals.of(solutions, exact::values, digits).printed(),
        exact.whyNone(basis),
        !roots.isProven());
  }
}
