package dev.staircase.error;

/** The input, or a result on the way, is past one of the limits that the manual states. */
public final class LimitExceededException extends StaircaseException {
  private static final long serialVersionUID = 1L;

  public LimitExceededException(String message) {
    super(message);
  }
}
