package dev.staircase.modular;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Parallel;
import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.groebner.Settings;
import dev.staircase.kernel.Kernel;
import dev.staircase.polynomial.Terms;
import dev.staircase.progress.Phase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds polynomials over QQ from their images modulo primes. */
public final class Lifting {
  /**
   * Each round adds this fraction of the primes so far, so few are wasted and few attempts fail.
   */
  private static final int GROWTH = 16;

  private static final int LARGEST_BATCH = 8;

  private Lifting() {}

  /**
   * The polynomials, in the kernel's layout. Images with other leading monomials than most are
   * outvoted. The result is very likely right; the caller checks it, and calls again if it is not.
   */
  public static List<Terms> lift(Kernel kernel, Primes primes, Images images, Settings settings) {
    Map<List<List<Integer>>, AgreeingImages> candidates = new LinkedHashMap<>();
    int batch = Math.min(settings.threads(), LARGEST_BATCH);
    for (int used = 0, nextAttempt = 2; ; ) {
      List<Field> fields = Stream.generate(primes::next).limit(batch).collect(toList());
      List<@Nullable List<Terms>> results = new ArrayList<>(Collections.nCopies(batch, null));
      Parallel.forEach(
          batch, batch, (worker, i) -> results.set(i, images.modulo(fields.get(i), worker)));
      for (int i = 0; i < batch; i++) {
        List<Terms> image = results.get(i);
        if (image != null) {
          candidates
              .computeIfAbsent(leads(image), leads -> new AgreeingImages(kernel, leads.size()))
              .add(fields.get(i), image);
        }
      }
      used += batch;
      List<Terms> lifted = null;
      if (used >= nextAttempt && !candidates.isEmpty()) {
        Watchdog.current()
            .checkMemory(candidates.values().stream().mapToLong(AgreeingImages::bytes).sum());
        lifted =
            Collections.max(candidates.values(), Comparator.comparingInt(AgreeingImages::votes))
                .lift();
        nextAttempt = used + used / GROWTH;
      }
      settings.reporter().finished(Phase.LIFTING);
      settings.reporter().usedPrimes(batch);
      if (lifted != null) {
        return lifted;
      }
    }
  }

  private static List<List<Integer>> leads(List<Terms> image) {
    return image.stream()
        .map(
            f ->
                f.isZero()
                    ? List.<Integer>of()
                    : Arrays.stream(f.exponents(0)).boxed().collect(toList()))
        .collect(toList());
  }
}
