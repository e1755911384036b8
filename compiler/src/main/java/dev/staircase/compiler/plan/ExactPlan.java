package dev.staircase.compiler.plan;

import dev.staircase.GroebnerOptions;
import dev.staircase.compiler.lowering.ExactModel;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The solutions of a model without parameters, which are found exactly, or in {@code double} if it
 * is a long cascade.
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
  public static Optional<ExactPlan> of(FlatModel model, boolean required, int maxTemplateSize) {
    Optional<Plan> cascade = Plan.ofLongCascade(model, maxTemplateSize);
    if (cascade.isPresent()) {
      return Optional.of(inStages(model, cascade.get()));
    }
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

  private static ExactPlan inStages(FlatModel model, Plan plan) {
    RealSolver solver = plan.newSolver();
    int width = solver.variableCount();
    double[] roots = new double[solver.maxSolutions() * width];
    int count = solver.solveInto(new double[0], roots);
    List<List<BigDecimal>> solutions =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    Arrays.stream(roots, i * width, (i + 1) * width)
                        .mapToObj(it -> new BigDecimal(it).round(new MathContext(DIGITS)))
                        .toList())
            .toList();
    boolean isDegenerate = solver.status() != SolverStatus.SOLVED;
    return new ExactPlan(
        model,
        solutions,
        isDegenerate,
        plan.summary()
            + "; real solutions in double: "
            + count
            + (isDegenerate ? ", and there may be others" : ""));
  }
}
