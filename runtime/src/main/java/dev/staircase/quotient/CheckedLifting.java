package dev.staircase.quotient;

import dev.staircase.groebner.Settings;
import dev.staircase.modular.Images;
import dev.staircase.modular.Lifting;
import dev.staircase.modular.Primes;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lifts polynomials to a ring over QQ, with fresh primes until they pass a check. */
public final class CheckedLifting {
  private CheckedLifting() {}

  /**
   * The polynomials over QQ.
   *
   * @param input decides the primes
   * @param image the polynomials in the same ring modulo a prime, or null if that is bad
   */
  public static List<Terms> lift(
      Ring ring,
      List<Terms> input,
      Settings settings,
      Function<Ring, @Nullable List<Terms>> image,
      Predicate<List<Terms>> check) {
    Primes primes = new Primes(input);
    Images images = (prime, worker) -> image.apply(Ring.of(ring.variables(), ring.order(), prime));
    while (true) {
      List<Terms> lifted =
          ring.widening(
              List.of(), (kernel, none) -> Lifting.lift(kernel, primes, images, settings));
      if (check.test(lifted)) {
        return lifted;
      }
    }
  }
}
