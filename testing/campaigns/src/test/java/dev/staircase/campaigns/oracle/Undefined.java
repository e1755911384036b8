package dev.staircase.campaigns.oracle;

/** A formula has no real value: it divides by zero, or takes a root of a negative number. */
public final class Undefined extends RuntimeException {
  private static final long serialVersionUID = 1;

  Undefined() {
    super(null, null, false, false);
  }
}
