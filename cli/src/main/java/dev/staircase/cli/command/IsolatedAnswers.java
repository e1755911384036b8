package dev.staircase.cli.command;

import dev.staircase.cli.command.Answer.Status;
import dev.staircase.cli.table.Values;
import dev.staircase.control.Watchdog;
import dev.staircase.error.DeclarationException;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.MemoryLimitException;
import dev.staircase.error.StaircaseException;
import dev.staircase.error.TimeLimitException;
import java.util.List;
import java.util.function.Supplier;

/**
 * Makes a failure the answer of the one instance that has it. Only the end of the run is thrown.
 */
record IsolatedAnswers(Answers solver) implements Answers {
  @Override
  public Answer of(Values values) {
    try {
      // The guard also turns a full heap into an exception.
      return Watchdog.current().guard(() -> solver.of(values));
    } catch (RuntimeException failure) {
      // A timeout or an interrupt may arrive inside any other exception, and this throws it anew.
      Watchdog.poll();
      String remark =
          failure instanceof StaircaseException
              ? String.valueOf(failure.getMessage())
              : "Staircase failed on these values, which is a bug: " + failure;
      return new Answer(status(failure), List.of(), remark, false);
    }
  }

  private static Status status(RuntimeException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof LimitExceededException
          || cause instanceof MemoryLimitException
          || cause instanceof TimeLimitException) {
        return Status.UNLISTED;
      }
    }
    return failure instanceof InvalidArgumentException || failure instanceof DeclarationException
        ? Status.INVALID_INPUT
        : Status.UNLISTED;
  }

  @Override
  public int blockSize() {
    return solver.blockSize();
  }

  /** A block that fails is solved again, an instance at a time. */
  @Override
  public Supplier<List<Answer>> prepare(List<Values> block) {
    Supplier<List<Answer>> singly = Answers.super.prepare(block);
    if (block.size() == 1) {
      return singly;
    }
    Supplier<List<Answer>> together;
    try {
      together = solver.prepare(block);
    } catch (RuntimeException failure) {
      return singly;
    }
    return () -> {
      try {
        return Watchdog.current().guard(together);
      } catch (RuntimeException failure) {
        return singly.get();
      }
    };
  }
}
