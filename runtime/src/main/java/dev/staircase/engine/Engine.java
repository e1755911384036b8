package dev.staircase.engine;

import static dev.staircase.control.Lists.toList;

import dev.staircase.groebner.Buchberger;
import dev.staircase.groebner.BuchbergerCriterion;
import dev.staircase.groebner.F4;
import dev.staircase.groebner.F5;
import dev.staircase.groebner.Interreduction;
import dev.staircase.groebner.NormalForms;
import dev.staircase.groebner.Settings;
import dev.staircase.modular.Primes;
import dev.staircase.modular.RationalBasis;
import dev.staircase.polynomial.Divider;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.scalar.Extension;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reduced bases in the ring's own order, by each algorithm. */
public final class Engine {
  // About how many terms Buchberger's algorithm handles in the time that F4 needs to get going.
  private static final long MODULAR_EFFORT = 2_000;
  private static final long RATIONAL_EFFORT = 30_000;

  /** Tags fill a matrix with columns that few rows share, so F4 pays later. */
  private static final long TRACKED_EFFORT = 20_000;

  /** From this many polynomials on, one matrix beats separate divisions. */
  private static final int MATRIX_BATCH = 8;

  private Engine() {}

  /** Buchberger's algorithm if the system turns out to be small, and else F4. */
  public static ReducedBasis automatic(Ring ring, List<Terms> generators, Settings settings) {
    return small(ring, generators, settings).orElseGet(() -> f4(ring, generators, settings));
  }

  /** The basis, if F4 would not be worth starting. */
  public static Optional<ReducedBasis> small(Ring ring, List<Terms> generators, Settings settings) {
    long effort = Extension.hasMatrices(ring.field()) ? MODULAR_EFFORT : RATIONAL_EFFORT;
    return within(effort, ring, generators, settings);
  }

  /** The basis, if Buchberger's algorithm finds it with this effort. */
  public static Optional<ReducedBasis> within(
      long effort, Ring ring, List<Terms> generators, Settings settings) {
    return ring.widening(
        generators,
        (kernel, packed) -> {
          Buchberger trial = new Buchberger(kernel, packed, settings.reporter());
          return trial.completeWithin(effort)
              ? Optional.of(new ReducedBasis(trial.reducedBasis(), true))
              : Optional.empty();
        });
  }

  public static ReducedBasis f4(Ring ring, List<Terms> generators, Settings settings) {
    if (ring.field().isExtension() && !Extension.hasMatrices(ring.field())) {
      return ExtensionBases.of(ring, generators, settings);
    }
    if (!ring.field().isRational()) {
      return new ReducedBasis(
          ring.widening(
              generators,
              (kernel, packed) -> F4.reducedBasis(kernel, ring.field(), packed, settings)),
          !settings.probabilistic());
    }
    if (!settings.certified()) {
      return new ReducedBasis(lifted(ring, generators, settings), false);
    }
    ProjectiveRing projective = new ProjectiveRing(ring);
    List<Terms> basis =
        lifted(
            projective.ring(),
            generators.stream().map(projective::homogenize).collect(toList()),
            settings.guidedBy(null));
    return new ReducedBasis(
        ring.widening(
            basis.stream().map(projective::dehomogenize).collect(toList()), Interreduction::of),
        true);
  }

  private static List<Terms> lifted(Ring ring, List<Terms> generators, Settings settings) {
    return ring.widening(
        generators,
        (kernel, packed) -> RationalBasis.of(kernel, packed, new Primes(packed), settings));
  }

  public static ReducedBasis buchberger(Ring ring, List<Terms> generators, Settings settings) {
    return new ReducedBasis(
        ring.widening(
            generators,
            (kernel, packed) -> new Buchberger(kernel, packed, settings.reporter()).reducedBasis()),
        true);
  }

  /** F5, or Buchberger's algorithm for a module, whose signatures F5 does not know. */
  public static ReducedBasis f5(Ring ring, List<Terms> generators, Settings settings) {
    if (ring.order().positionVariable() >= 0) {
      return buchberger(ring, generators, settings);
    }
    return new ReducedBasis(
        ring.widening(
            generators, (kernel, packed) -> F5.reducedBasis(kernel, packed, settings.reporter())),
        true);
  }

  /**
   * For vectors in an order that eliminates the first variable: a Gröbner basis of the part that
   * holds that variable, and mere generators of the part free of it. Neither is reduced.
   */
  public static List<Terms> tracked(Ring ring, List<Terms> generators) {
    long effort = ring.field().isRational() ? Long.MAX_VALUE : TRACKED_EFFORT;
    return ring.widening(
        generators,
        (kernel, packed) ->
            new Buchberger(kernel, packed, Settings.plain().reporter())
                .trackedWithin(effort)
                .orElseGet(() -> F4.tracked(kernel, packed)));
  }

  public static boolean isGroebnerBasis(Ring ring, List<Terms> polynomials) {
    return ring.widening(polynomials, BuchbergerCriterion::holds);
  }

  /** The normal forms of many polynomials modulo a reduced basis. */
  public static List<Terms> normalForms(Ring ring, List<Terms> basis, List<Terms> polynomials) {
    if (!Extension.hasMatrices(ring.field()) || polynomials.size() < MATRIX_BATCH) {
      return polynomials.stream().map(new Divider(ring, basis)::remainder).collect(toList());
    }
    return ring.widening(
        Stream.concat(basis.stream(), polynomials.stream()).collect(toList()),
        (kernel, all) ->
            NormalForms.of(
                kernel, all.subList(0, basis.size()), all.subList(basis.size(), all.size())));
  }
}
