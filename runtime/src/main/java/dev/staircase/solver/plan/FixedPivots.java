package dev.staircase.solver.plan;

/** The shape of an elimination whose pivots the build chose, and which is therefore a formula. */
public final class FixedPivots {
  /** Of the polynomial with which the formula's results start. */
  public final int degree;

  /** Whether the magnitude of each coefficient follows. If not, a second run shows the error. */
  public final boolean bounded;

  public final int resultCount;

  /** How often each root of the polynomial is refined before the unknowns are read off. */
  public final int refinements;

  public final Action action;

  FixedPivots(TableReader tables) {
    degree = tables.nextInt();
    bounded = tables.nextInt() != 0;
    resultCount = tables.nextInt();
    refinements = tables.nextInt();
    action = Action.read(tables);
  }
}
