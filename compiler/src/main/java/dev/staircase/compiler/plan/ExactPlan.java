package dev.staircase.compiler.plan;

import dev.staircase.GroebnerOptions;
import dev.staircase.compiler.lowering.ExactModel;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.error.InvalidArgumentException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The solutions of a model without parameters, which are found exactly.
 *
 * @param solutions for each, in order, the flat unknowns and then the objective if there is one
 * @param isDegenerate whether some may stand for infinitely many
 * @param summary one line for the build's log
 */
public record ExactPlan(
    FlatModel model, List<List<BigDecimal>> solutions, boolean isDegenerate, String summary) {
  /** Enough to round to the nearest double. */
  private static final int DIGITS = 25;

  /** Infinitely many solutions are refused if a plan is required, and else give none. */
  public static Optional<ExactPlan> of(FlatModel model, boolean required) {
    ExactModel.Solutions found =
        ExactModel.of(model, List.of(), DIGITS).solve(GroebnerOptions.defaults());
    if (!found.isFinite()) {
      if (required) {
        throw new InvalidArgumentException(found.remark());
      }
      return Optional.empty();
    }
    List<List<BigDecimal>> solutions =
        found.points().stream().map(it -> it.values(DIGITS)).toList();
    return Optional.of(
        new ExactPlan(
            model,
            solutions,
            found.isDegenerate(),
            solutions.isEmpty()
                ? found.remark()
                : "real solutions: "
                    + solutions.size()
                    + (found.isDegenerate() ? "; " + found.remark() : "")));
  }
}
