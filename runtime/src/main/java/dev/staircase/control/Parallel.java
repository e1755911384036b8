package dev.staircase.control;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered tasks between the calling thread and helpers, none of which outlives the call.
 */
public final class Parallel {
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final List<Thread> helpers = new ArrayList<>();
  private final Watchdog watchdog = Watchdog.current();
  private final int count;
  private final Task task;

  private Parallel(int count, Task task) {
    this.count = count;
    this.task = task;
  }

  /** One of the tasks. Workers are numbered from 0, so that each can own a workspace. */
  @FunctionalInterface
  public interface Task {
    void run(int worker, int index);
  }

  /** Runs tasks 0..count-1, starting them in order, and throws what the first to fail threw. */
  public static void forEach(int threads, int count, Task task) {
    if (threads == 1 || count < 2) {
      for (int index = 0; index < count; index++) {
        task.run(0, index);
      }
    } else {
      new Parallel(count, task).runOn(Math.min(threads, count));
    }
  }

  private void runOn(int threads) {
    for (int i = 1; i < threads; i++) {
      int worker = i;
      helpers.add(new Thread(() -> work(worker), "staircase-" + worker));
    }
    try {
      helpers.forEach(Thread::start);
      work(0);
    } finally {
      awaitHelpers();
    }
    watchdog.check();
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
  }

  private void work(int worker) {
    try {
      watchdog.guard(
          () -> {
            for (int index; failure.get() == null && (index = next.getAndIncrement()) < count; ) {
              task.run(worker, index);
            }
            return worker;
          });
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      helpers.forEach(Thread::interrupt);
    }
  }

  private void awaitHelpers() {
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
          helpers.forEach(Thread::interrupt);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
