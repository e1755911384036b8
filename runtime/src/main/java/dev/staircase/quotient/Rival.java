package dev.staircase.quotient;

import dev.staircase.control.Watchdog;
import dev.staircase.engine.Engine;
import dev.staircase.engine.ReducedBasis;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.MemoryLimitException;
import dev.staircase.error.TimeLimitException;
import dev.staircase.field.Field;
import dev.staircase.groebner.Settings;
import dev.staircase.modular.Images;
import dev.staircase.modular.Primes;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * F4 in the target order itself, as insurance for the detour through a graded one. Either can be
 * slower than the other by any factor, and nothing tells beforehand. So between the steps of the
 * detour the rival starts afresh, with ever more time, for a small share of the whole. Both lead to
 * the same basis, so the clock does not show in the result.
 */
final class Rival {
  private static final long FIRST_NANOS = 10_000_000;
  private static final int GROWTH = 3;

  private final Ring ring;
  private final List<Terms> generators;
  private final Settings settings;
  private long start = System.nanoTime();
  private long allowance = FIRST_NANOS;
  private boolean retired;
  private ReducedBasis found = new ReducedBasis(List.of(), false);

  Rival(Ring ring, List<Terms> generators, Settings settings) {
    this.ring = ring;
    this.generators = generators;
    this.settings = settings;
    // A proof homogenises the generators, and one prime says nothing about the cost of that.
    retired = settings.certified() && !ring.field().isFinite();
  }

  /** Ends the detour. */
  private static final class Won extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Won() {
      super(null, null, false, false);
    }
  }

  /** The outcome of a detour, or else that of the rival's basis. */
  <T> T race(Supplier<T> detour, Function<ReducedBasis, T> direct) {
    try {
      return detour.get();
    } catch (Won won) {
      return direct.apply(
          ring.field().isRational() ? Engine.f4(ring, generators, settings) : found);
    }
  }

  /**
   * A basis on the detour. Unless it is small, the rival gets a turn whenever the detour has run
   * this many times as long as the turn may last; and at once, if it is the favourite.
   */
  ReducedBasis beside(Ring other, List<Terms> input, Settings own, int ratio, boolean favourite) {
    return Engine.small(other, input, own)
        .orElseGet(
            () -> {
              if (favourite && allowance == FIRST_NANOS && !retired) {
                takeTurn();
              }
              settings.reporter().setInterlude(() -> catchUp(ratio));
              try {
                return Engine.f4(other, input, own);
              } finally {
                settings.reporter().setInterlude(null);
              }
            });
  }

  private void catchUp(int ratio) {
    while (!retired && (System.nanoTime() - start) / ratio > allowance) {
      takeTurn();
    }
  }

  private void takeTurn() {
    try {
      Duration limit = Duration.ofNanos(allowance);
      found = Watchdog.current().tightened(limit, Long.MAX_VALUE).guard(this::modularBasis);
    } catch (TimeLimitException outOfTurn) {
      start += allowance;
      allowance *= GROWTH;
      return;
    } catch (MemoryLimitException | LimitExceededException hopeless) {
      retired = true;
      return;
    }
    throw new Won();
  }

  /** Over QQ one prime shows well enough whether this order is feasible. */
  private ReducedBasis modularBasis() {
    Field field = ring.field();
    List<Terms> input = generators;
    if (field.isRational()) {
      Primes primes = new Primes(generators);
      do {
        field = primes.next();
        input = Images.of(generators, field);
      } while (input == null);
    }
    Ring modular =
        field.equals(ring.field()) ? ring : Ring.of(ring.variables(), ring.order(), field);
    return Engine.f4(modular, input, settings.aside());
  }
}
