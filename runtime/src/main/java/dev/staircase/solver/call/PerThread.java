package dev.staircase.solver.call;

import org.jspecify.annotations.Nullable;

/** A solver's workspace for each thread. It takes no supplier, as a lambda slows a first call. */
public final class PerThread<T> {
  /** The thread that made the solver is nearly always the one that uses it, and needs no lookup. */
  private final Thread creator = Thread.currentThread();

  @SuppressWarnings("ThreadLocalUsage") // A workspace does not refer to its solver.
  private final ThreadLocal<@Nullable T> others = new ThreadLocal<>();

  private @Nullable T creators;
  private volatile @Nullable T newest;

  public @Nullable T own() {
    return Thread.currentThread().equals(creator) ? creators : others.get();
  }

  /** Makes the workspace this thread's own, and returns it. */
  public T adopt(T workspace) {
    if (Thread.currentThread().equals(creator)) {
      creators = workspace;
    } else {
      others.set(workspace);
    }
    newest = workspace;
    return workspace;
  }

  /** Also answers a thread that asks about a call which it left to another. */
  public @Nullable T lastUsed() {
    T own = own();
    return own == null ? newest : own;
  }
}
