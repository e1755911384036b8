package dev.staircase.fuzzers;

/** Fuzzes the readers of Bertini's, PHCpack's and Singular's files. */
public final class Scripts {
  private Scripts() {}

  public static void fuzzerTestOneInput(byte[] input) {
    RoundTrips.file("input", input);
  }
}
