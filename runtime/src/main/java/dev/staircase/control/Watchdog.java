package dev.staircase.control;

import dev.staircase.error.ComputationInterruptedException;
import dev.staircase.error.MemoryLimitException;
import dev.staircase.error.TimeLimitException;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The limits on the work of the current thread. They belong to the thread, so that one timeout
 * covers an operation made of many others, down to a single product of polynomials.
 */
public final class Watchdog {
  /** Long enough to mean never, short enough for {@link System#nanoTime} not to wrap. */
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private static final Watchdog UNLIMITED = new Watchdog(FOREVER, Long.MAX_VALUE);
  private static final ThreadLocal<@Nullable Watchdog> CURRENT = new ThreadLocal<>();

  private final Duration timeout;
  private final boolean isTimed;
  private final long deadline;
  private final long memoryBudget;

  private Watchdog(Duration timeout, long memoryBudget) {
    this(timeout, System.nanoTime() + timeout.toNanos(), memoryBudget);
  }

  private Watchdog(Duration timeout, long deadline, long memoryBudget) {
    this.timeout = timeout;
    isTimed = !timeout.equals(FOREVER);
    this.deadline = deadline;
    this.memoryBudget = memoryBudget;
  }

  public static Watchdog current() {
    Watchdog watchdog = CURRENT.get();
    return watchdog == null ? UNLIMITED : watchdog;
  }

  /** Throws if the current thread is out of time or interrupted. Costs about 30 ns. */
  public static void poll() {
    current().check();
  }

  /** These limits, made no looser than the given ones, whose clock starts now. */
  public Watchdog tightened(@Nullable Duration limit, long bytes) {
    Watchdog fresh =
        new Watchdog(limit == null || limit.compareTo(FOREVER) > 0 ? FOREVER : limit, bytes);
    Watchdog earlier = fresh.deadline - deadline < 0 ? fresh : this;
    return new Watchdog(earlier.timeout, earlier.deadline, Math.min(memoryBudget, bytes));
  }

  /** Runs the work on the current thread under these limits. */
  public <T extends @Nullable Object> T guard(Supplier<T> work) {
    Watchdog outer = CURRENT.get();
    CURRENT.set(this);
    try {
      check();
      return work.get();
    } catch (OutOfMemoryError e) {
      // The work's own data is unreachable by now, so the heap is usable again.
      throw outOfMemory(Runtime.getRuntime().maxMemory());
    } finally {
      CURRENT.set(outer);
    }
  }

  public void check() {
    if (Thread.currentThread().isInterrupted() && !Initializers.areRunning()) {
      throw new ComputationInterruptedException("the computation was interrupted");
    }
    if (isTimed && System.nanoTime() - deadline >= 0 && !Initializers.areRunning()) {
      throw new TimeLimitException(
          "the computation did not finish within its timeout of " + timeout.toMillis() + " ms");
    }
  }

  /** The bytes that a computation may hold: its budget, and no more than most of the heap. */
  public long memoryBudget() {
    return Math.min(memoryBudget, Runtime.getRuntime().maxMemory() / 4 * 3);
  }

  /** Throws if a computation that holds this many bytes is past the budget, or most of the heap. */
  public void checkMemory(long bytes) {
    long budget = memoryBudget();
    if (bytes > budget && !Initializers.areRunning()) {
      throw outOfMemory(budget);
    }
  }

  private static MemoryLimitException outOfMemory(long budget) {
    return new MemoryLimitException(
        "the computation needs more than "
            + (budget >> 20)
            + " MB; raise the memory budget or the heap size (-Xmx)");
  }
}
