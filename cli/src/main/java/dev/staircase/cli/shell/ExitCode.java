package dev.staircase.cli.shell;

import dev.staircase.error.LimitExceededException;
import dev.staircase.error.MemoryLimitException;
import dev.staircase.error.StaircaseException;
import dev.staircase.error.TimeLimitException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** How a run ended, for scripts. */
enum ExitCode {
  SUCCESS(0, "An answer, also if it is that there is no solution"),
  FAILURE(1, "A file or a stream could not be read or written"),
  BAD_INPUT(2, "Bad input, or a question without an answer"),
  LIMIT(3, "A limit of time, memory or size was reached");

  final int number;
  final String meaning;

  ExitCode(int number, String meaning) {
    this.number = number;
    this.meaning = meaning;
  }

  static ExitCode of(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof TimeLimitException
          || cause instanceof MemoryLimitException
          || cause instanceof LimitExceededException
          || cause instanceof OutOfMemoryError) {
        return LIMIT;
      }
    }
    boolean isMisnamed =
        failure instanceof NoSuchFileException || failure instanceof InvalidPathException;
    return failure instanceof StaircaseException || isMisnamed ? BAD_INPUT : FAILURE;
  }
}
