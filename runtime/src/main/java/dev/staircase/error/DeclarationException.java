package dev.staircase.error;

/** A fault in a declared system. The message names the file and line, or the attribute. */
public final class DeclarationException extends StaircaseException {
  private static final long serialVersionUID = 1L;

  private final String attribute;
  private final int index;

  public DeclarationException(String message, String attribute, int index) {
    super(message);
    this.attribute = attribute;
    this.index = index;
  }

  /** The attribute of the annotation, or the key of the file, that is at fault. */
  public String attribute() {
    return attribute;
  }

  /** The element of that attribute, or -1 for all of it. */
  public int index() {
    return index;
  }
}
