package dev.staircase.engine;

import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.MemoryLimitException;
import dev.staircase.error.TimeLimitException;
import dev.staircase.polynomial.Terms;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Methods of which any can be slower than another by any factor. One runs through, and between its
 * steps the others start afresh with ever more time. All lead to the same result.
 */
final class Race {
  private static final long FIRST_NANOS = 5_000_000;
  private static final int GROWTH = 3;

  private final List<Supplier<List<Terms>>> rivals;
  private final double share;
  private long start = System.nanoTime();
  private long allowance = FIRST_NANOS;
  private @Nullable List<Terms> result;

  /** Ends the main method. */
  private static final class Won extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** A rival's turn lasts up to this share of what the main method has had. */
  Race(List<Supplier<List<Terms>>> rivals, double share) {
    this.rivals = new ArrayList<>(rivals);
    this.share = share;
  }

  /** The main method calls {@link #pause} now and then, and may give up. */
  List<Terms> run(Supplier<Optional<List<Terms>>> main, Supplier<List<Terms>> lastResort) {
    try {
      result = main.get().orElse(null);
    } catch (Won won) {
      // The result is there.
    }
    while (result == null && !rivals.isEmpty()) {
      takeTurns();
    }
    return result == null ? lastResort.get() : result;
  }

  /** Only for the thread that called {@link #run}. */
  void pause() {
    while ((System.nanoTime() - start) * share > allowance && !rivals.isEmpty()) {
      long before = System.nanoTime();
      takeTurns();
      start += System.nanoTime() - before;
      if (result != null) {
        throw new Won();
      }
    }
  }

  private void takeTurns() {
    for (Iterator<Supplier<List<Terms>>> next = rivals.iterator();
        result == null && next.hasNext(); ) {
      try {
        result =
            Watchdog.current()
                .tightened(Duration.ofNanos(allowance), Long.MAX_VALUE)
                .guard(next.next());
      } catch (TimeLimitException outOfTurn) {
        // The caller's own timeout, if that is what struck, strikes again here.
        Watchdog.poll();
      } catch (MemoryLimitException | LimitExceededException hopeless) {
        next.remove();
      }
    }
    allowance *= GROWTH;
  }
}
