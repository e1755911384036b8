package dev.staircase.compiler.plan;

import dev.staircase.GroebnerBasis;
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
 * @param summary one line for the build's log
 */
public record ExactPlan(FlatModel model, List<List<BigDecimal>> solutions, String summary) {
  /** Enough to round to the nearest double. */
  private static final int DIGITS = 25;

  /** Infinitely many solutions are refused if a plan is required, and else give none. */
  public static Optional<ExactPlan> of(FlatModel model, boolean required) {
    ExactModel exact = ExactModel.of(model, List.of(), DIGITS);
    GroebnerBasis basis = exact.ring().groebnerBasis(exact.equations());
    if (!basis.hasFinitelyManySolutions()) {
      if (required) {
        throw new InvalidArgumentException(ExactModel.infinitelyMany(basis));
      }
      return Optional.empty();
    }
    List<List<BigDecimal>> solutions =
        exact.solutions(basis.realSolutions().points()).stream()
            .map(it -> exact.values(it, DIGITS))
            .toList();
    return Optional.of(
        new ExactPlan(
            model,
            solutions,
            solutions.isEmpty() ? exact.whyNone(basis) : "real solutions: " + solutions.size()));
  }
}
