package dev.staircase.solver.plan;

/** The straight-line programs that all stages of a plan share, in the order of its tables. */
public enum Formula {
  EXPAND,
  IMPROVE,
  EVALUATE,

  /** What {@link #EVALUATE} gives, followed by the rows of the Jacobian. */
  LINEARIZE,

  /** A cheaper {@link #IMPROVE}, on as many of the equations as there are unknowns. */
  CORRECT
}
