package dev.staircase.solver.seam;

/** The {@link Formulas} of one elimination with fixed pivots. */
public class FixedFormulas {
  /** Where the place of a change of sign starts, above their count. */
  public static final int PLACE_SHIFT = 16;

  /** Formulas of which none is written out. */
  public FixedFormulas() {}

  /** Those of the elimination that takes the instances which this one declines. */
  public FixedFormulas next() {
    return new FixedFormulas();
  }

  /** The action variable's polynomial, then what {@link #estimate} needs. */
  public boolean eliminate(double[] parameters, double[] none, double[] reduced, double[] carried) {
    return false;
  }

  /**
   * {@link #eliminate} on two sets of parameters. Long code waits for the processor to decode it,
   * so each part runs twice while it is decoded.
   */
  public boolean eliminateTwice(
      double[] parameters,
      double[] reduced,
      double[] carried,
      double[] otherParameters,
      double[] otherReduced,
      double[] otherCarried) {
    return eliminate(parameters, parameters, reduced, carried)
        && eliminate(otherParameters, otherParameters, otherReduced, otherCarried);
  }

  /** One step towards a root of that polynomial. */
  public boolean refine(double[] reduced, double[] action, double[] refined, double[] carried) {
    return false;
  }

  /** The solution at which the action variable has this value. */
  public boolean estimate(double[] reduced, double[] action, double[] point, double[] carried) {
    return false;
  }

  /**
   * Cuts a polynomial in the Bernstein basis in two, and leaves the right half in place. Returns
   * the {@link #signChanges} of the left half in the low word, and of the right in the high one.
   */
  public long halve(double[] piece, double[] left) {
    int degree = piece.length - 1;
    for (int level = 0; level < degree; level++) {
      left[level] = piece[0];
      for (int i = 0; i < degree - level; i++) {
        piece[i] = 0.5 * (piece[i] + piece[i + 1]);
      }
    }
    left[degree] = piece[0];
    return signChanges(left) | (long) signChanges(piece) << Integer.SIZE;
  }

  /**
   * How often up to 64 coefficients change sign, and the place of the last before the first change.
   */
  public static int signChanges(double[] piece) {
    long signs = 0;
    for (int i = 0; i < piece.length; i++) {
      signs |= sign(piece[i]) << i;
    }
    return signChanges(signs, piece.length - 1);
  }

  /** The same from each coefficient's sign, a bit each. */
  protected static int signChanges(long signs, int degree) {
    long changes = (signs ^ signs >>> 1) & ((1L << degree) - 1);
    return Long.bitCount(changes) | Long.numberOfTrailingZeros(changes) << PLACE_SHIFT;
  }

  /** 1 if the value is negative. Bits, unlike comparisons, leave no branch to mispredict. */
  protected static long sign(double value) {
    return Double.doubleToRawLongBits(value) >>> 63;
  }
}
