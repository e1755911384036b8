package dev.staircase.scalar;

/** Ends an attempt whose random prime or point turned out to be special. Another is drawn. */
public final class Unlucky extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Unlucky() {
    super(null, null, false, false);
  }
}
