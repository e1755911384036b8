package dev.staircase.solver.plan;

/** The straight-line formulas of a model. Each may read what those above it have computed. */
public enum Routine {
  /** All that depends on the parameters alone. */
  PREPARE,
  /** From a root of the polynomial system to the values that must not be negative. */
  SCREEN,
  /** From that root to the model's unknowns. */
  RECOVER,
  /** The equations, the conditions and the objective, as they were written. */
  EVALUATE,
  /** The Jacobian. */
  DIFFERENTIATE
}
