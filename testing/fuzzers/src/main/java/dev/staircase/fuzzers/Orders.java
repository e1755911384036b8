package dev.staircase.fuzzers;

/** Fuzzes the reader of term orders. */
public final class Orders {
  private Orders() {}

  public static void fuzzerTestOneInput(byte[] input) {
    RoundTrips.order(input);
  }
}
