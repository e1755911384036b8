package dev.staircase.error;

/** A failure that the caller caused, and can mend. The subtype says which kind. */
public abstract class StaircaseException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  protected StaircaseException(String message) {
    super(message);
  }
}
