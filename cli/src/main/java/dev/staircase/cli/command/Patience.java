package dev.staircase.cli.command;

import dev.staircase.control.Watchdog;
import dev.staircase.error.StaircaseException;
import dev.staircase.error.TimeLimitException;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Bounds work that nobody asked for by name, so that it does not hold up an answer for long. */
final class Patience {
  private final Duration limit;
  private @Nullable TimeLimitException exhausted;

  Patience(Duration limit) {
    this.limit = limit;
  }

  /**
   * Once some work has taken too long, no other is begun. A fault of the work goes to the fallback,
   * unless it is the user's own limit that struck.
   */
  <T> T attempt(Supplier<T> work, Function<StaircaseException, T> fallback) {
    if (exhausted != null) {
      return fallback.apply(exhausted);
    }
    try {
      return Watchdog.current().tightened(limit, Long.MAX_VALUE).guard(work);
    } catch (StaircaseException failure) {
      Watchdog.poll();
      exhausted = failure instanceof TimeLimitException late ? late : null;
      return fallback.apply(failure);
    }
  }
}
