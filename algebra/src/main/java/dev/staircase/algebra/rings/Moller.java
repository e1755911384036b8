package dev.staircase.algebra.rings;

import dev.staircase.control.Watchdog;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Möller's method (1988), for any ring. The new syzygies of the leading terms come from the
 * saturated sets that hold the new element: all elements whose leading monomials divide some lcm.
 */
final class Moller<E> extends Completion<E> {
  Moller(PolynomialAlgebra<E> algebra) {
    super(algebra);
  }

  @Override
  boolean isNeeded(Combination<E> combination) {
    return true;
  }

  @Override
  void insert(RingPolynomial<E> h) {
    List<Combination<E>> chosen = new ArrayList<>();
    NavigableSet<long[]> lcms = new TreeSet<>(monomials::compare);
    // In increasing order, each lcm comes after its divisors.
    for (long[] lcm = monomials.at(h.packed(), 0); lcm != null; lcm = lcms.pollFirst()) {
      Watchdog.poll();
      List<E> known = multipliersBelow(lcm, chosen);
      if (ring.solve(known, ring.one()).isPresent()) {
        continue;
      }
      List<RingPolynomial<E>> saturated = RingDivision.below(lcm, basis);
      saturated.add(0, h);
      for (List<E> syzygy : ring.syzygies(RingDivision.leadingCoefficients(saturated))) {
        // Two syzygies with the same multiple of h differ by one of the older elements.
        if (ring.solve(known, syzygy.get(0)).isEmpty()) {
          known.add(syzygy.get(0));
          chosen.add(new Combination<>(lcm, syzygy, saturated));
        }
      }
      for (RingPolynomial<E> g : basis) {
        if (!monomials.isTag(g.packed()) && !monomials.divides(g.packed(), lcm)) {
          lcms.add(monomials.lcm(lcm, g.packed()));
        }
      }
    }
    waiting.addAll(chosen);
    basis.add(h);
  }

  private List<E> multipliersBelow(long[] lcm, List<Combination<E>> chosen) {
    List<E> multipliers = new ArrayList<>();
    for (Combination<E> combination : chosen) {
      if (monomials.divides(combination.monomial(), lcm)) {
        multipliers.add(combination.scales().get(0));
      }
    }
    return multipliers;
  }
}
