package dev.staircase.kernel;

/** An exponent or a degree outgrew its field. Whoever chose the layout retries on a wider one. */
public final class ExponentOverflow extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ExponentOverflow() {
    super(null, null, false, false);
  }
}
