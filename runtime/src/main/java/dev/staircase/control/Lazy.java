package dev.staircase.control;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed at its first use. There is no lock, so no thread waits past its own
 * timeout for another's work; two may both compute, and a failure is not remembered.
 */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> computation;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> computation) {
    this.computation = computation;
  }

  public boolean isKnown() {
    return value != null;
  }

  @Override
  public T get() {
    T known = value;
    if (known == null) {
      known = Watchdog.current().guard(computation);
      value = known;
    }
    return known;
  }
}
