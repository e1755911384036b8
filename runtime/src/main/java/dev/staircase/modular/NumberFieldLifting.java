package dev.staircase.modular;

import static dev.staircase.control.Lists.toList;

import dev.staircase.extension.Joint;
import dev.staircase.field.Field;
import dev.staircase.groebner.Settings;
import dev.staircase.kernel.Kernel;
import dev.staircase.polynomial.Divider;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.progress.Phase;
import dev.staircase.scalar.AlgebraicField;
import dev.staircase.scalar.Scalar;
import dev.staircase.scalar.Unlucky;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Results over a number field, from their images over GF(p)[r]/(m) for many primes. */
public final class NumberFieldLifting {
  private NumberFieldLifting() {}

  /**
   * The reduced basis of generators in the kernel's layout. It reduces each of them to zero, and
   * equals a full run of F4 modulo a prime that was drawn apart from the others.
   */
  public static List<Terms> basis(
      Ring ring, Kernel kernel, List<Terms> generators, Settings settings) {
    Joint joint = new Joint(ring);
    List<Terms> flat = joint.flatten(generators);
    Primes primes = new Primes(flat);
    Primes witnesses = Primes.forChecks(flat);
    while (true) {
      Replays replays = new Replays(kernel, settings);
      Images images =
          (prime, worker) ->
              image(ring, generators, prime, (field, it) -> replays.on(field, it, worker));
      List<Terms> basis =
          joint
              .flat()
              .widening(List.of(), (wide, none) -> Lifting.lift(wide, primes, images, settings));
      Field witness = witnesses.next();
      List<Terms> expected = image(ring, generators, witness, replays::afresh);
      List<Terms> divisors =
          Stream.concat(joint.relations().stream(), basis.stream()).collect(toList());
      boolean passes =
          expected != null
              && expected.equals(Images.of(basis, witness))
              && flat.stream()
                  .map(new Divider(joint.flat(), divisors)::remainder)
                  .allMatch(Terms::isZero);
      settings.reporter().finished(Phase.VERIFICATION);
      settings.reporter().report();
      if (passes) {
        return basis.stream().map(joint::gather).collect(toList());
      }
    }
  }

  /** The basis modulo a prime in the flat ring, or null if the prime is bad. */
  private static @Nullable List<Terms> image(
      Ring ring,
      List<Terms> generators,
      Field prime,
      BiFunction<Field, List<Terms>, List<Terms>> engine) {
    try {
      AlgebraicField field = ((AlgebraicField) ring.field()).image(prime);
      Joint joint = new Joint(Ring.of(ring.variables(), ring.order(), field));
      return engine
          .apply(field, generators.stream().map(f -> image(f, field)).collect(toList()))
          .stream()
          .map(f -> joint.cleared(f).numerator())
          .collect(toList());
    } catch (Unlucky bad) {
      return null;
    }
  }

  private static Terms image(Terms f, AlgebraicField field) {
    Scalar[] scalars = new Scalar[f.size()];
    Arrays.setAll(scalars, term -> field.imageOf(f.scalar(term)));
    if (!f.isZero() && scalars[0].isZero()) {
      throw new Unlucky();
    }
    return Terms.ofScalars(f.layout(), f.monomials(), scalars);
  }
}
