package dev.staircase.groebner;

import org.jspecify.annotations.Nullable;

/** How one computation is to run. Its limits are the thread's {@code Watchdog}. */
public record Settings(
    int threads,
    boolean probabilistic,
    boolean certified,
    Reporter reporter,
    @Nullable HilbertGuide guide) {
  /** One thread, exact linear algebra, and nobody listening. */
  public static Settings plain() {
    return new Settings(1, false, false, new Reporter(null), null);
  }

  public Settings guidedBy(HilbertGuide hilbertGuide) {
    return new Settings(threads, probabilistic, certified, reporter, hilbertGuide);
  }
}
