package dev.staircase.groebner;

import dev.staircase.control.Watchdog;
import dev.staircase.kernel.Kernel;
import dev.staircase.polynomial.Divisors;
import dev.staircase.polynomial.Sum;
import dev.staircase.polynomial.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns any Gröbner basis into the reduced one. */
public final class Interreduction {
  private Interreduction() {}

  /** Monic, by increasing leading monomial. */
  public static List<Terms> of(Kernel kernel, List<Terms> basis) {
    List<Terms> increasing = new ArrayList<>(basis);
    increasing.removeIf(Terms::isZero);
    increasing.sort(byLead(kernel));
    Divisors smaller = new Divisors(kernel);
    List<Terms> reduced = new ArrayList<>();
    Sum sum = Sum.of(kernel);
    for (Terms f : increasing) {
      if (kernel.findDivisor(smaller.leads(), 0, smaller.size(), f.monomials(), 0) < 0) {
        if (isReduced(kernel, f, smaller)) {
          smaller.add(f);
        } else {
          sum.add(f);
          smaller.add(sum.remainder(smaller));
        }
        reduced.add(smaller.get(reduced.size()));
      }
    }
    return reduced;
  }

  private static boolean isReduced(Kernel kernel, Terms f, Divisors divisors) {
    Watchdog.poll();
    for (int term = 1; term < f.size(); term++) {
      if (kernel.findDivisor(divisors.leads(), 0, divisors.size(), f.monomials(), term) >= 0) {
        return false;
      }
    }
    return true;
  }

  static Comparator<Terms> byLead(Kernel kernel) {
    return (f, g) -> kernel.compare(f.monomials(), 0, g.monomials(), 0);
  }
}
