package dev.staircase.cli.command;

import dev.staircase.control.Watchdog;
import dev.staircase.error.ComputationInterruptedException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** Does tasks in order beside the caller, under the caller's limits. It starts at the first. */
final class SecondThread implements AutoCloseable {
  private final ExecutorService executor = Executors.newSingleThreadExecutor(SecondThread::daemon);

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "staircase-solver");
    thread.setDaemon(true);
    return thread;
  }

  /** Starts a task. The supplier waits for its result, or throws what it threw. */
  <T> Supplier<T> start(Supplier<T> task) {
    Watchdog limits = Watchdog.current();
    Future<T> result = executor.submit(() -> limits.guard(task));
    return () -> await(result);
  }

  private static <T> T await(Future<T> result) {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ComputationInterruptedException("the computation was interrupted");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    }
  }

  /** Interrupts what is still running. */
  @Override
  public void close() {
    executor.shutdownNow();
  }
}
