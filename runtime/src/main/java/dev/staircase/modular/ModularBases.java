package dev.staircase.modular;

import dev.staircase.field.Field;
import dev.staircase.groebner.Settings;
import dev.staircase.groebner.Trace;
import dev.staircase.kernel.Kernel;
import dev.staircase.linear.Eliminator;
import dev.staircase.polynomial.Terms;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The reduced basis of a system over QQ modulo any prime, by replay of a trace.
 *
 * <p>A prime on which the replay fails gets a full run, and its trace takes over once the old one
 * has failed more often than not. An unlucky learning prime can also go unnoticed, when a row
 * vanished there alone; so whatever is lifted from these images needs a check by a full run.
 */
public final class ModularBases implements Images {
  private final Kernel kernel;
  private final List<Terms> generators;
  private final Settings settings;
  private final Map<Integer, Eliminator> workspaces = new ConcurrentHashMap<>();
  private final AtomicInteger credit = new AtomicInteger();
  private volatile Trace trace;

  /** Learns the trace, on the next prime that keeps the leading terms. */
  public ModularBases(Kernel kernel, List<Terms> generators, Primes primes, Settings settings) {
    this.kernel = kernel;
    this.generators = generators;
    this.settings = settings;
    Field prime;
    List<Terms> image;
    do {
      prime = primes.next();
      image = Images.of(generators, prime);
    } while (image == null);
    trace = Trace.learn(kernel, prime, image, settings, false);
  }

  @Override
  public @Nullable List<Terms> modulo(Field prime, int worker) {
    List<Terms> image = Images.of(generators, prime);
    if (image == null) {
      return null;
    }
    Eliminator eliminator =
        workspaces.compute(
            worker, (key, old) -> old == null ? new Eliminator(prime, 1) : old.succeededBy(prime));
    List<Terms> basis = trace.replay(eliminator, image);
    if (basis != null) {
      credit.incrementAndGet();
      return basis;
    }
    Trace rival = Trace.learn(kernel, prime, image, settings.aside(), false);
    if (credit.decrementAndGet() < 0) {
      trace = rival;
      credit.set(0);
    }
    return rival.basis();
  }
}
