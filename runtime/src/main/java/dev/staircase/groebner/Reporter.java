package dev.staircase.groebner;

import dev.staircase.control.Watchdog;
import dev.staircase.progress.Phase;
import dev.staircase.progress.Progress;
import dev.staircase.progress.ProgressListener;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the clocks and counts of one computation for its listener. */
public final class Reporter {
  private final @Nullable ProgressListener listener;
  private final Map<Phase, Duration> times = new EnumMap<>(Phase.class);
  private long lapStart = System.nanoTime();
  private long degree;
  private int pairsLeft;
  private int basisSize;
  private int rows;
  private int columns;
  private long zeroReductions;
  private int primes;
  private @Nullable Runnable interlude;

  public Reporter(@Nullable ProgressListener listener) {
    this.listener = listener;
  }

  /** Books the time since the last call to a phase, and looks at the limits. */
  public void finished(Phase phase) {
    if (listener != null) {
      long now = System.nanoTime();
      times.merge(phase, Duration.ofNanos(now - lapStart), Duration::plus);
      lapStart = now;
    }
    Watchdog.poll();
    if (interlude != null) {
      interlude.run();
    }
  }

  /** Sets what runs at the end of each phase, on the computation's own thread. */
  public void setInterlude(@Nullable Runnable interlude) {
    this.interlude = interlude;
  }

  void matrix(int rowCount, int columnCount) {
    rows = rowCount;
    columns = columnCount;
  }

  void reducedToZero(int count) {
    zeroReductions += count;
  }

  void step(long stepDegree, int pairs, int size) {
    degree = stepDegree;
    pairsLeft = pairs;
    basisSize = size;
    report();
  }

  public void usedPrimes(int count) {
    primes += count;
    report();
  }

  public void report() {
    if (listener != null) {
      Map<Phase, Duration> snapshot = new EnumMap<>(Phase.class);
      for (Phase phase : Phase.values()) {
        snapshot.put(phase, times.getOrDefault(phase, Duration.ZERO));
      }
      listener.report(
          new Progress(
              degree,
              pairsLeft,
              basisSize,
              rows,
              columns,
              zeroReductions,
              primes,
              Collections.unmodifiableMap(snapshot)));
    }
  }
}
