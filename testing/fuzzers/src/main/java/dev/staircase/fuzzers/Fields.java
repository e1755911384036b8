package dev.staircase.fuzzers;

/** Fuzzes the reader of fields. */
public final class Fields {
  private Fields() {}

  public static void fuzzerTestOneInput(byte[] input) {
    RoundTrips.field(input);
  }
}
