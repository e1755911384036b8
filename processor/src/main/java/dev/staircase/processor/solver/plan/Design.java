package dev.staircase.processor.solver.plan;

import dev.staircase.processor.solver.elimination.LearntScheme;
import dev.staircase.processor.solver.formula.NewtonFormulas;
import dev.staircase.processor.solver.formula.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The choices that make a solver.
 *
 * @param expansion from the parameters to the coefficients of the equations
 * @param schemes in the order in which pivoting tries them
 * @param soundPolynomial whether the first of them has a fast path
 */
public record Design(
    Program expansion,
    NewtonFormulas newton,
    @Nullable FixedChain fixed,
    List<LearntScheme> schemes,
    boolean soundPolynomial,
    Precision precision) {

  /** The numbers in which the schemes are run for their eigenvalues. */
  enum Precision {
    PLAIN,
    PLAIN_THEN_WIDE,
    WIDE
  }

  /** The one that a call tries first. */
  public LearntScheme firstScheme() {
    return fixed == null ? schemes.get(0) : fixed.plans().get(0).scheme();
  }
}
