package dev.staircase.solver.seam;

/**
 * The arithmetic of one family of systems, written out. It has no state, so all threads share it.
 *
 * <p>Each formula reads two arrays and fills a third, with {@code carried} as scratch space. One
 * that returns false was too long to write out, and runs from the plan's tables to the same bits.
 */
public class Formulas {
  /** Formulas of which none is written out. */
  public Formulas() {}

  /** The coefficients of the equations, as polynomials in the unknowns. */
  public boolean expand(double[] parameters, double[] none, double[] terms, double[] carried) {
    return false;
  }

  /** Those of the first elimination with fixed pivots. */
  public FixedFormulas fixed() {
    return new FixedFormulas();
  }

  /** A cheaper {@link #improve}, which may leave equations out. */
  public boolean correct(double[] parameters, double[] point, double[] improved, double[] carried) {
    return false;
  }

  /** The point after a step of Newton's method, then a sample of each coordinate's rounding. */
  public boolean improve(double[] parameters, double[] point, double[] improved, double[] carried) {
    return false;
  }

  /** The value of each equation, then the magnitude against which each is judged. */
  public boolean evaluate(double[] parameters, double[] point, double[] values, double[] carried) {
    return false;
  }
}
