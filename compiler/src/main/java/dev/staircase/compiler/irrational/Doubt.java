package dev.staircase.compiler.irrational;

/** Ends a computation at a number whose residue and ball do not agree on whether it is zero. */
final class Doubt extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * Whether the ball refutes a zero residue, so that the signatures are wrong. Otherwise the ball
   * is too wide, or the signatures miss an identity.
   */
  final boolean refutes;

  /** How many verdicts were confirmed before. It does not depend on the precision. */
  final int step;

  Doubt(boolean refutes, int step) {
    super(null, null, false, false);
    this.refutes = refutes;
    this.step = step;
  }
}
