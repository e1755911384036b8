package dev.staircase.solver;

/** The methods that a solver tries on an instance, from the cheapest to the dearest. */
public enum SolverMethod {
  /** The fast path: the real roots of the action matrix's characteristic polynomial. */
  REAL_ROOTS,

  /** All eigenvalues of one action matrix after another. */
  EIGENVALUES,

  /**
   * The last resorts: exact arithmetic for a small system, and else following each root of a
   * generic instance as its parameters move to those given. For a model, also arithmetic with more
   * digits.
   */
  CONTINUATION
}
