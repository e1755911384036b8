package dev.staircase.error;

/** An argument that cannot be used: an unknown variable, a wrong length, a division by zero. */
public final class InvalidArgumentException extends StaircaseException {
  private static final long serialVersionUID = 1L;

  public InvalidArgumentException(String message) {
    super(message);
  }
}
