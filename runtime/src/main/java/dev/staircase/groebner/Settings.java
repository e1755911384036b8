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

  /** For work on a helper thread, of which the listener does not hear. */
  public Settings aside() {
    return new Settings(1, probabilistic, certified, new Reporter(null), guide);
  }

  /** For a run that checks a result modulo a prime, and so takes nobody's word for anything. */
  public Settings forCheck() {
    return new Settings(threads, !certified, certified, new Reporter(null), null);
  }

  public Settings guidedBy(@Nullable HilbertGuide hilbertGuide) {
    return new Settings(threads, probabilistic, certified, reporter, hilbertGuide);
  }
}
