package dev.staircase.solver.call;

import dev.staircase.control.Watchdog;

/** A call that is made of several has the worst of their statuses, and the dearest method. */
public final class Tally {
  private static final int ROWS_BETWEEN_POLLS = 64;

  private Tally() {}

  /** Statuses and methods are declared from the best to the worst. */
  public static <E extends Enum<E>> E worse(E a, E b) {
    return b.compareTo(a) > 0 ? b : a;
  }

  /** Lets a limit or an interrupt end a long batch. */
  public static void startRow(int row) {
    if (row % ROWS_BETWEEN_POLLS == ROWS_BETWEEN_POLLS - 1) {
      Watchdog.poll();
    }
  }
}
