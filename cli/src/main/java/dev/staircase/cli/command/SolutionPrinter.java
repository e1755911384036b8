package dev.staircase.cli.command;

import java.io.IOException;
import java.util.List;

/** Writes the answers of {@code solve} in one format. */
interface SolutionPrinter {
  /** The answer for the only instance. Nothing else is called. */
  void alone(Answer answer) throws IOException;

  /** The answer for each row of a table, in order. */
  void inTable(int instance, List<String> labels, Answer answer) throws IOException;

  /** Passes the rows so far on to the reader. */
  void flush() throws IOException;

  void endTable() throws IOException;
}
