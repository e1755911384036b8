package dev.staircase.error;

/** Polynomials of different rings met in one operation. */
public final class RingMismatchException extends StaircaseException {
  private static final long serialVersionUID = 1L;

  public RingMismatchException(String message) {
    super(message);
  }
}
