package dev.staircase.fuzzers;

/** Fuzzes the expression grammar. */
public final class Expressions {
  private Expressions() {}

  public static void fuzzerTestOneInput(byte[] input) {
    RoundTrips.expression(input);
  }
}
