package dev.staircase.cli.points;

import dev.staircase.GroebnerOptions;
import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.TimeLimitException;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** What one search for the points of a curve or surface may still spend. */
final class Budget {
  static final int MOST_POINTS = 100_000;

  /** A step is about one multiplication in the field. */
  private static final long MOST_STEPS = 1_000_000_000;

  /** Bases only shorten the search. Their cost cannot be foreseen, so a clock limits it. */
  private static final Duration TIME_FOR_BASES = Duration.ofSeconds(3);

  private static final int STEPS_BETWEEN_POLLS = 1 << 20;

  private final GroebnerOptions options;
  private Duration time = TIME_FOR_BASES;
  private long steps;
  private long nextPoll;

  Budget(GroebnerOptions options) {
    this.options = options;
  }

  void spend(long more) {
    if (more > MOST_STEPS - steps) {
      throw tooMuchWork();
    }
    steps += more;
    if (steps > nextPoll) {
      nextPoll = steps + STEPS_BETWEEN_POLLS;
      Watchdog.poll();
    }
  }

  /** Empty if the work does not end in the time that is left. */
  <T> Optional<T> attempt(Function<GroebnerOptions, T> work) {
    if (time.toMillis() < 1) {
      return Optional.empty();
    }
    long start = System.nanoTime();
    try {
      return Optional.of(options.withTimeout(time).run(() -> work.apply(options)));
    } catch (TimeLimitException e) {
      // The user's own timeout, if that is what struck, strikes again here.
      Watchdog.poll();
      return Optional.empty();
    } finally {
      time = time.minusNanos(System.nanoTime() - start);
    }
  }

  static LimitExceededException tooManyPoints() {
    return new LimitExceededException(
        String.format(Locale.ROOT, "there are more than %,d points", MOST_POINTS));
  }

  static LimitExceededException tooMuchWork() {
    return new LimitExceededException(
        String.format(Locale.ROOT, "the search for points takes more than %,d steps", MOST_STEPS));
  }
}
