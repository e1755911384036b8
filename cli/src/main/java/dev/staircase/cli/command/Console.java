package dev.staircase.cli.command;

import dev.staircase.cli.files.AtomicFile;
import dev.staircase.progress.Progress;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Where a command puts its result, its remarks, and word of how far it has come. */
public final class Console {
  private final Writer standardOutput;
  private final Log log;
  private final Advice advice;
  private volatile String task = "";
  private volatile double fraction = -1;
  private volatile @Nullable Progress progress;

  public Console(Writer standardOutput, Log log, Advice advice) {
    this.standardOutput = standardOutput;
    this.log = log;
    this.advice = advice;
  }

  /** Writes to a file, whole or not at all, or without one to standard output. */
  public void write(@Nullable File file, AtomicFile.Content content) throws IOException {
    if (file == null) {
      content.writeTo(standardOutput);
      standardOutput.flush();
    } else {
      AtomicFile.write(file.toPath(), content);
      note("Wrote " + file);
    }
  }

  public void note(String message) {
    log.notes().accept(message);
  }

  void warn(String message) {
    log.warnings().accept(message);
  }

  public Advice advice() {
    return advice;
  }

  public void begin(String description) {
    task = description;
    progress = null;
    fraction = -1;
  }

  /** Begins one of several like steps, which are counted from 1. */
  void begin(String description, int step, int steps) {
    begin(steps == 1 ? description : "instance " + step + " of " + steps);
    fraction = steps == 1 ? -1 : (step - 1.0) / steps;
  }

  /** How much of the work is done, or -1 if nobody knows. May be called from any thread. */
  public double fraction() {
    return fraction;
  }

  void progress(Progress latest) {
    progress = latest;
  }

  /** May be called from any thread. */
  public String status() {
    Progress now = progress;
    if (now == null) {
      return task;
    }
    return task
        + ": degree "
        + now.degree()
        + ", "
        + now.pairsLeft()
        + " pairs left, "
        + now.basisSize()
        + " polynomials"
        + (now.rows() > 0 ? ", matrix " + now.rows() + " x " + now.columns() : "")
        + (now.primes() > 0 ? ", " + now.primes() + " primes" : "");
  }
}
