package dev.staircase.solver.plan;

/** The straight-line programs of a plan, in the order of its tables. */
public enum Formula {
  EXPAND,
  ELIMINATE,
  REFINE,
  ESTIMATE,
  IMPROVE,
  EVALUATE,

  /** What {@link #EVALUATE} gives, followed by the rows of the Jacobian. */
  LINEARIZE
}
