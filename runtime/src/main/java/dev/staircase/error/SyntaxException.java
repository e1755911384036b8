package dev.staircase.error;

/** Text that cannot be read: an expression, an order, a field or a list of names. */
public final class SyntaxException extends StaircaseException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final int offset;

  public SyntaxException(String reason, int offset) {
    super("column " + (offset + 1) + ": " + reason);
    this.reason = reason;
    this.offset = offset;
  }

  /** What is wrong, without the place. */
  public String reason() {
    return reason;
  }

  /** Where in the text the fault starts, counted from 0. */
  public int offset() {
    return offset;
  }
}
