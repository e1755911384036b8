package dev.staircase.fuzzers;

/** Fuzzes the reader of .ms files. */
public final class MsolveFiles {
  private MsolveFiles() {}

  public static void fuzzerTestOneInput(byte[] input) {
    RoundTrips.file("system.ms", input);
  }
}
