package dev.staircase.cli.shell;

import java.io.PrintStream;

/**
 * Standard error. A long job shows how far it has come: on a terminal as a bar that is redrawn, and
 * elsewhere as a line every few seconds.
 */
final class ProgressLine {
  private static final int WIDTH = 79;
  private static final int CELLS = 20;
  private static final int MOVING_CELLS = 4;
  private static final long QUIET_MILLIS = 500;
  private static final long MILLIS_BETWEEN_LINES = 2000;

  private final PrintStream err;
  private final boolean isTerminal;
  private int drawn;
  private int frame;
  private long lastLine;
  private boolean stopped;

  ProgressLine(PrintStream err, boolean isTerminal) {
    this.err = err;
    this.isTerminal = isTerminal;
  }

  /** A fraction below 0 is an unknown one. */
  synchronized void show(long millis, double fraction, String status) {
    if (stopped || millis < QUIET_MILLIS) {
      return;
    }
    String text = millis / 1000 + " s, " + status;
    if (isTerminal) {
      String line = bar(fraction) + " " + text;
      draw(line.substring(0, Math.min(WIDTH, line.length())));
    } else if (millis - lastLine >= MILLIS_BETWEEN_LINES) {
      lastLine = millis;
      err.println(text);
    }
  }

  private String bar(double fraction) {
    int room = CELLS - MOVING_CELLS;
    int before = fraction < 0 ? room - Math.abs(frame++ % (2 * room) - room) : 0;
    int filled = fraction < 0 ? MOVING_CELLS : (int) (fraction * CELLS);
    return "["
        + " ".repeat(before)
        + "#".repeat(filled)
        + " ".repeat(CELLS - before - filled)
        + "]";
  }

  private void draw(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
    err.flush();
    drawn = line.length();
  }

  private void erase() {
    if (drawn > 0) {
      draw("");
    }
  }

  synchronized void println(String message) {
    erase();
    err.println(message);
  }

  /** Shows no more progress. Messages are still printed. */
  synchronized void stop() {
    erase();
    stopped = true;
  }
}
