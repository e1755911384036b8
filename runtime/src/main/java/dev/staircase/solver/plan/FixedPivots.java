package dev.staircase.solver.plan;

import org.jspecify.annotations.Nullable;

/** An elimination whose pivots the build chose, and which is therefore a formula. */
public final class FixedPivots {
  /** Of the polynomial with which the formula's results start. */
  public final int degree;

  /** Whether the magnitude of each coefficient follows. If not, a second run shows the error. */
  public final boolean bounded;

  public final int resultCount;

  /** How often each root of the polynomial is refined before the unknowns are read off. */
  public final int refinements;

  public final Action action;
  public final LazyTape eliminate;
  public final LazyTape refine;
  public final LazyTape estimate;

  /** Another elimination, for an instance that this one declines. */
  public final @Nullable FixedPivots next;

  private FixedPivots(TableReader tables) {
    degree = tables.nextInt();
    bounded = tables.nextInt() != 0;
    resultCount = tables.nextInt();
    refinements = tables.nextInt();
    action = Action.read(tables);
    eliminate = new LazyTape(tables);
    refine = new LazyTape(tables);
    estimate = new LazyTape(tables);
    next = readIfPresent(tables);
  }

  static @Nullable FixedPivots readIfPresent(TableReader tables) {
    return tables.nextInt() == 0 ? null : new FixedPivots(tables);
  }
}
