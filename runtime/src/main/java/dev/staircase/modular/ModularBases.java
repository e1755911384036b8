package dev.staircase.modular;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.groebner.Settings;
import dev.staircase.kernel.Kernel;
import dev.staircase.polynomial.Terms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reduced basis of a system over QQ modulo any prime, by {@link Replays}. */
public final class ModularBases implements Images {
  private final List<Terms> generators;
  private final Replays replays;

  /** Learns the trace, on the next prime that keeps the leading terms. */
  public ModularBases(Kernel kernel, List<Terms> generators, Primes primes, Settings settings) {
    this.generators = generators;
    replays = new Replays(kernel, settings);
    while (modulo(primes.next(), 0) == null) {
      Watchdog.poll();
    }
  }

  @Override
  public @Nullable List<Terms> modulo(Field prime, int worker) {
    List<Terms> image = Images.of(generators, prime);
    return image == null ? null : replays.on(prime, image, worker);
  }
}
