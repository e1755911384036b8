package dev.staircase.cli.command;

import java.util.List;
import java.util.Locale;

/**
 * The solutions of one instance, ready to print.
 *
 * @param remark what to tell the user if there are no points, or they are not the whole story
 * @param probable whether the answer rests on a check that is only very probably right
 */
record Answer(Status status, List<List<String>> points, String remark, boolean probable) {
  enum Status {
    SOLVED,
    NONE,
    INFINITE,
    DEGENERATE,
    /** A model has no least or greatest value. The points, if any, are only stationary. */
    UNATTAINED,
    /** The values cannot be read, break what is given, or leave an expression without a value. */
    INVALID_INPUT,
    /** The points were not found: a limit was reached, or the solver could not decide. */
    UNLISTED;

    private final String word = name().toLowerCase(Locale.ROOT);

    String word() {
      return word;
    }
  }

  /** All the points that there are, and what to say if that is none. */
  static Answer complete(List<List<String>> points, String ifNone, boolean probable) {
    return new Answer(points.isEmpty() ? Status.NONE : Status.SOLVED, points, ifNone, probable);
  }

  /** Whether it neither lists points nor tells that there are none to list. */
  boolean isFailure() {
    return points.isEmpty() && status != Status.NONE && status != Status.UNATTAINED;
  }
}
