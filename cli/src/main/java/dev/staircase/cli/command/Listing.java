package dev.staircase.cli.command;

import dev.staircase.error.InvalidArgumentException;

/** Which real solutions {@code solve} lists. */
public enum Listing {
  ALL,
  ISOLATED,
  /** At least one of each connected piece. */
  SAMPLE;

  /** From the two options. */
  public static Listing of(boolean isolated, boolean sample, Advice advice) {
    if (isolated && sample) {
      throw new InvalidArgumentException(advice.exclusive("isolated", "sample"));
    }
    return isolated ? ISOLATED : sample ? SAMPLE : ALL;
  }
}
