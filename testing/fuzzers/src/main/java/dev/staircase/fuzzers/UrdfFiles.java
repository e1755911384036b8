package dev.staircase.fuzzers;

/** Fuzzes the reader of robot descriptions. */
public final class UrdfFiles {
  private UrdfFiles() {}

  public static void fuzzerTestOneInput(byte[] input) {
    RoundTrips.file("input.urdf", input);
  }
}
