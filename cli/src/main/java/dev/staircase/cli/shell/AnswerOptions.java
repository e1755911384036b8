package dev.staircase.cli.shell;

import dev.staircase.cli.command.Format;
import dev.staircase.cli.shell.Usage.Given;
import java.io.File;
import org.jspecify.annotations.Nullable;

/** Where and how a command writes an answer that is one stream. */
final class AnswerOptions {
  private final Given<File> output;
  private final Given<Format> format;

  AnswerOptions(Usage usage) {
    output =
        usage.option(
            "-o --output",
            "FILE",
            File.class,
            "Written whole or not at all. By default standard output.");
    format = usage.option("--format", "csv|json|latex", Format.class, "By default csv.");
  }

  /** Null for standard output. */
  @Nullable File file() {
    return output.or(new File("-")).getPath().equals("-") ? null : output.orNull();
  }

  Format format() {
    return format.or(Format.CSV);
  }
}
