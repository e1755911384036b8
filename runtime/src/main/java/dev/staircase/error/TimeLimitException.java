package dev.staircase.error;

/** The timeout of a computation has passed. Rings and polynomials stay usable. */
public final class TimeLimitException extends StaircaseException {
  private static final long serialVersionUID = 1L;

  public TimeLimitException(String message) {
    super(message);
  }
}
