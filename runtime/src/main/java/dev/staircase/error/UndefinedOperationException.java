package dev.staircase.error;

/** A question that has no answer here, such as real solutions over a finite field. */
public final class UndefinedOperationException extends StaircaseException {
  private static final long serialVersionUID = 1L;

  public UndefinedOperationException(String message) {
    super(message);
  }
}
