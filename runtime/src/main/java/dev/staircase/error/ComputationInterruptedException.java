package dev.staircase.error;

/** The computing thread was interrupted. Its interrupt flag stays set. */
public final class ComputationInterruptedException extends StaircaseException {
  private static final long serialVersionUID = 1L;

  public ComputationInterruptedException(String message) {
    super(message);
  }
}
