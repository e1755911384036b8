package dev.staircase.cli.command;

/** How an answer is written. A basis in CSV is one column without a header. */
public enum Format {
  CSV,
  JSON,
  /** Formulas to paste into a document. */
  LATEX
}
