package dev.staircase.modular;

import dev.staircase.field.Field;
import dev.staircase.groebner.BuchbergerCriterion;
import dev.staircase.groebner.F4;
import dev.staircase.groebner.Settings;
import dev.staircase.kernel.Kernel;
import dev.staircase.polynomial.Divisors;
import dev.staircase.polynomial.Sum;
import dev.staircase.polynomial.Terms;
import dev.staircase.progress.Phase;
import java.util.List;

/** The reduced basis over QQ by F4 modulo many primes. */
public final class RationalBasis {
  private RationalBasis() {}

  /**
   * A basis that reduces each generator to zero over QQ, and equals a full run of F4 modulo a prime
   * drawn apart from the others. With certification it also passes Buchberger's criterion over QQ,
   * which for homogeneous generators makes a proof (Arnold 2003, Theorem 7.1).
   */
  public static List<Terms> of(
      Kernel kernel, List<Terms> generators, Primes primes, Settings settings) {
    Primes witnesses = Primes.forChecks(generators);
    while (true) {
      List<Terms> basis =
          Lifting.lift(
              kernel, primes, new ModularBases(kernel, generators, primes, settings), settings);
      boolean passes =
          agreesWithFullRun(kernel, generators, basis, witnesses, settings)
              && reducesToZero(kernel, generators, basis)
              && (!settings.certified() || BuchbergerCriterion.holds(kernel, basis));
      settings.reporter().finished(Phase.VERIFICATION);
      settings.reporter().report();
      if (passes) {
        return basis;
      }
    }
  }

  private static boolean agreesWithFullRun(
      Kernel kernel, List<Terms> generators, List<Terms> basis, Primes primes, Settings settings) {
    Field prime = primes.next();
    List<Terms> image = Images.of(generators, prime);
    return image != null
        && F4.reducedBasis(kernel, prime, image, settings.forCheck())
            .equals(Images.of(basis, prime));
  }

  private static boolean reducesToZero(Kernel kernel, List<Terms> generators, List<Terms> basis) {
    Divisors divisors = Divisors.of(kernel, basis);
    Sum sum = Sum.of(kernel);
    for (Terms f : generators) {
      sum.add(f);
      if (!sum.remainder(divisors).isZero()) {
        return false;
      }
    }
    return true;
  }
}
