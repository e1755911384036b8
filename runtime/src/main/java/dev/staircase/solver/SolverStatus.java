package dev.staircase.solver;

/** How far the answer of a {@link RealSolver} can be trusted. */
public enum SolverStatus {
  /** The roots returned, which may be none, are all the roots of the instance. */
  SOLVED,

  /**
   * The instance is singular, or too close to singular for {@code double}: roots coincide, lie at
   * infinity or fill a curve. Each root returned has passed its check, but there may be others.
   */
  DEGENERATE,

  /** A parameter is NaN or infinite, or the values are no instance of the model. No roots. */
  INVALID_INPUT
}
