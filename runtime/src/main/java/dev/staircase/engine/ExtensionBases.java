package dev.staircase.engine;

import static dev.staircase.control.Lists.toList;

import dev.staircase.extension.Joint;
import dev.staircase.groebner.Interreduction;
import dev.staircase.groebner.Settings;
import dev.staircase.kernel.Kernel;
import dev.staircase.modular.FunctionFieldLifting;
import dev.staircase.modular.NumberFieldLifting;
import dev.staircase.modular.Replays;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.scalar.AlgebraicField;
import java.util.List;
import java.util.function.Supplier;

/** Reduced bases by F4 over the extensions that have no matrices of their own. */
final class ExtensionBases {
  /** With this many letters, the rivals of interpolation get as much time as it has. */
  private static final double MANY_LETTERS = 6;

  private ExtensionBases() {}

  static ReducedBasis of(Ring ring, List<Terms> generators, Settings settings) {
    if (settings.certified() || ring.field().isFinite()) {
      return inFlatRing(ring, generators, settings);
    }
    // Which method wins depends on the clock, so none of them claims a proof.
    return new ReducedBasis(
        ring.widening(
            generators,
            (kernel, packed) ->
                ring.field() instanceof AlgebraicField
                    ? NumberFieldLifting.basis(ring, kernel, packed, settings)
                    : overFunctions(ring, kernel, packed, settings)),
        false);
  }

  /** Interpolation pays for all divisors of a monomial, which with many letters are many more. */
  private static List<Terms> overFunctions(
      Ring ring, Kernel kernel, List<Terms> generators, Settings settings) {
    Supplier<List<Terms>> flat = () -> inFlatRing(ring, generators, settings.aside()).polynomials();
    Supplier<List<Terms>> direct =
        () -> Engine.buchberger(ring, generators, settings.aside()).polynomials();
    Race race =
        new Race(
            List.of(flat, direct),
            Math.min(4, Math.pow(ring.field().letters().size() / MANY_LETTERS, 3)));
    return race.run(
        new FunctionFieldLifting(
                    ring, generators, ring, () -> new Replays(kernel, settings), settings)
                .pausing(race::pause)
            ::lift,
        flat);
  }

  /** A basis in which the letters are the least variables is one over the field too. */
  private static ReducedBasis inFlatRing(Ring ring, List<Terms> generators, Settings settings) {
    Joint joint = new Joint(ring);
    ReducedBasis flat =
        Engine.automatic(joint.flat(), joint.flatten(generators), settings.guidedBy(null));
    List<Terms> minimal =
        joint.minimal(flat.polynomials()).stream().map(joint::gatherMonic).collect(toList());
    return new ReducedBasis(
        ring.field() instanceof AlgebraicField
            ? minimal
            : ring.widening(minimal, Interreduction::of),
        flat.proven());
  }
}
