package dev.staircase.solver.real;

/** A way to give each real root an interval, and to tell what errors that result withstands. */
interface Isolation {
  /** Fills in the intervals as if the polynomial were exact, or fails. */
  boolean isolate(Brackets brackets);

  /** Whether the last result surely holds if each coefficient errs by a multiple of its bound. */
  boolean withstands(double[] bounds, double multiple);

  /** Starts a sharper test of what {@link #withstands} left in doubt, with smaller bounds. */
  void deduct(double[] bounds);

  /**
   * Takes a polynomial that may be added or subtracted. Returns the largest share of a margin that
   * all of these use together, so the last result holds while their multiple times this is below 1.
   */
  double addError(double[] error);
}
