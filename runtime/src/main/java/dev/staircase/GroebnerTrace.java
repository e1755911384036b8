package dev.staircase;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Lazy;
import dev.staircase.engine.ReducedBasis;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.groebner.Trace;
import dev.staircase.linear.Eliminator;
import dev.staircase.linear.LaneReplay;
import dev.staircase.polynomial.Terms;
import dev.staircase.quotient.Presentation;
import dev.staircase.scalar.Extension;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A run of F4 over GF(p), learnt once and applied to many systems with the same monomials and other
 * coefficients. Immutable, and safe to share between threads.
 */
public final class GroebnerTrace {
  /** Fewer systems than this are faster one by one. */
  private static final int LEAST_LANES = 64;

  private final PolynomialRing ring;
  private final GroebnerOptions options;
  private final boolean proves;
  private final Trace trace;
  private final GroebnerBasis basis;
  private final AtomicReference<@Nullable Eliminator> spare = new AtomicReference<>();
  private final Lazy<Trace> forBatches;
  private final AtomicReference<@Nullable LaneReplay> spareLanes = new AtomicReference<>();

  private GroebnerTrace(
      PolynomialRing ring, List<Polynomial> generators, GroebnerOptions options, boolean proves) {
    if (ring.field().isRational()) {
      throw new UndefinedOperationException(
          "a trace needs a field GF(p); over QQ, groebnerBasis learns and applies one by itself");
    }
    if (!Extension.hasMatrices(ring.field())) {
      throw new UndefinedOperationException(
          "a trace needs GF(p), or GF(p^k) with p below 2^31, not " + ring.field());
    }
    this.ring = ring;
    this.options = options;
    this.proves = proves;
    List<Terms> inputs = ring.unwrap(generators);
    trace =
        options.run(
            () ->
                ring.core()
                    .widening(
                        inputs,
                        (kernel, packed) ->
                            Trace.learnForOneField(
                                kernel, ring.field(), packed, options.newSettings(), proves)));
    basis = wrap(inputs, trace.basis(), true);
    Trace single = trace;
    forBatches = new Lazy<>(() -> single.forBatches(ring.field(), options.newSettings(), proves));
  }

  /** A trace whose replay reduces every row again, so that each basis is proven. */
  public static GroebnerTrace learn(PolynomialRing ring, List<Polynomial> generators) {
    return learn(ring, generators, GroebnerOptions.defaults());
  }

  /** Likewise. The limits and threads hold for the learning, and for each application. */
  public static GroebnerTrace learn(
      PolynomialRing ring, List<Polynomial> generators, GroebnerOptions options) {
    return new GroebnerTrace(ring, generators, options, true);
  }

  /**
   * A much faster trace, which skips the rows that reduced to zero. Its bases are right if these
   * generators are a generic member of the family that it is applied to, as random ones over a
   * large field are. Nothing checks that, so the bases do not call themselves proven.
   */
  public static GroebnerTrace learnAssumingGeneric(
      PolynomialRing ring, List<Polynomial> generators) {
    return learnAssumingGeneric(ring, generators, GroebnerOptions.defaults());
  }

  public static GroebnerTrace learnAssumingGeneric(
      PolynomialRing ring, List<Polynomial> generators, GroebnerOptions options) {
    return new GroebnerTrace(ring, generators, options, false);
  }

  /** The basis of the system that was learnt. */
  public GroebnerBasis basis() {
    return basis;
  }

  /** The basis of any system: by replay if it follows the trace, and else by the full engine. */
  public GroebnerBasis apply(List<Polynomial> generators) {
    return options.run(
        () -> replay(generators).orElseGet(() -> ring.groebnerBasis(generators, options)));
  }

  /**
   * What {@link #apply} gives for each system. A small trace replays a hundred of them side by
   * side, which is several times as fast. The limits hold for all of them together.
   */
  public List<GroebnerBasis> applyAll(List<List<Polynomial>> systems) {
    return options.run(
        () -> {
          List<GroebnerBasis> bases = new ArrayList<>(systems.size());
          for (int first = 0; first < systems.size(); first += LaneReplay.WIDTH) {
            applyToBlock(
                systems.subList(first, Math.min(systems.size(), first + LaneReplay.WIDTH)), bases);
          }
          return Collections.unmodifiableList(bases);
        });
  }

  @SuppressWarnings("ReferenceEquality")
  private void applyToBlock(List<List<Polynomial>> block, List<GroebnerBasis> bases) {
    Trace abreast = block.size() < LEAST_LANES ? trace : forBatches.get();
    if (abreast == trace) {
      block.forEach(generators -> bases.add(apply(generators)));
      return;
    }
    List<List<Terms>> inputs = block.stream().map(ring::unwrap).collect(toList());
    LaneReplay idle = spareLanes.getAndSet(null);
    LaneReplay lanes = idle == null ? abreast.newLanes() : idle;
    List<@Nullable List<Terms>> results = abreast.replayAll(lanes, ring.field(), inputs);
    spareLanes.set(lanes);
    for (int i = 0; i < block.size(); i++) {
      List<Terms> result = results.get(i);
      bases.add(result == null ? apply(block.get(i)) : wrap(inputs.get(i), result, proves));
    }
  }

  /** The basis by replay, or nothing if the system does not follow the trace. */
  public Optional<GroebnerBasis> replay(List<Polynomial> generators) {
    List<Terms> inputs = ring.unwrap(generators);
    return Optional.ofNullable(options.run(() -> replayed(inputs)))
        .map(result -> wrap(inputs, result, proves));
  }

  private @Nullable List<Terms> replayed(List<Terms> inputs) {
    Eliminator idle = spare.getAndSet(null);
    Eliminator eliminator =
        idle == null ? new Eliminator(ring.field(), options.newSettings().threads()) : idle;
    List<Terms> result = trace.replay(eliminator, inputs);
    spare.set(eliminator);
    return result;
  }

  private GroebnerBasis wrap(List<Terms> inputs, List<Terms> result, boolean proven) {
    return new GroebnerBasis(
        ring, Presentation.of(ring.core(), inputs, new ReducedBasis(result, proven), false));
  }
}
