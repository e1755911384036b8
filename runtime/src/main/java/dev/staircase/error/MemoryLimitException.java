package dev.staircase.error;

/** A computation needs more memory than its budget. Rings and polynomials stay usable. */
public final class MemoryLimitException extends StaircaseException {
  private static final long serialVersionUID = 1L;

  public MemoryLimitException(String message) {
    super(message);
  }
}
