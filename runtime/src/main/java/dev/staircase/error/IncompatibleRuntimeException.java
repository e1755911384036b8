package dev.staircase.error;

/** Generated code has met a runtime that is older than its generator. */
public final class IncompatibleRuntimeException extends StaircaseException {
  private static final long serialVersionUID = 1L;

  public IncompatibleRuntimeException(String message) {
    super(message);
  }
}
