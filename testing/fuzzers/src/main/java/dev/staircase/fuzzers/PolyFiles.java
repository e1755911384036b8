package dev.staircase.fuzzers;

/** Fuzzes the reader of .poly files. */
public final class PolyFiles {
  private PolyFiles() {}

  public static void fuzzerTestOneInput(byte[] input) {
    RoundTrips.file("system.poly", input);
  }
}
