package dev.staircase.modular;

import dev.staircase.field.Field;
import dev.staircase.groebner.F4;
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
 * Reduced bases of the images of one system, by replay of a trace that the first image teaches.
 *
 * <p>An image on which the replay fails gets a full run, and its trace takes over once the old one
 * has failed more often than not. An unlucky first image can also go unnoticed, when a row vanished
 * there alone; so whatever is lifted from these bases needs a check by a full run.
 */
public final class Replays implements Specialized {
  private final Kernel kernel;
  private final Settings settings;
  private final Map<Integer, Eliminator> workspaces = new ConcurrentHashMap<>();
  private final AtomicInteger credit = new AtomicInteger();
  private volatile @Nullable Trace trace;

  /** Images are in the kernel's layout. */
  public Replays(Kernel kernel, Settings settings) {
    this.kernel = kernel;
    this.settings = settings;
  }

  @Override
  public List<Terms> on(Field field, List<Terms> image, int worker) {
    Trace known = trace;
    if (known == null) {
      Trace first =
          Trace.learn(kernel, field, image, worker == 0 ? settings : settings.aside(), false);
      trace = first;
      return first.basis();
    }
    // A reduction that ends in an exception leaves its workspace dirty, so that is not put back.
    Eliminator old = workspaces.remove(worker);
    Eliminator eliminator =
        old == null
            ? new Eliminator(field, 1)
            : old.field().equals(field) ? old : old.succeededBy(field);
    List<Terms> basis = known.replay(eliminator, image);
    workspaces.put(worker, eliminator);
    if (basis != null) {
      credit.incrementAndGet();
      return basis;
    }
    Trace rival = Trace.learn(kernel, field, image, settings.aside(), false);
    if (credit.decrementAndGet() < 0) {
      trace = rival;
      credit.set(0);
    }
    return rival.basis();
  }

  @Override
  public List<Terms> afresh(Field field, List<Terms> image) {
    return F4.reducedBasis(kernel, field, image, settings.forCheck());
  }
}
