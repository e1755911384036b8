package dev.staircase.polynomial;

import dev.staircase.kernel.Kernel;
import java.util.ArrayList;
import java.util.List;

/** Monic polynomials to divide by, with their leading monomials side by side for the search. */
public final class Divisors {
  private final Kernel kernel;
  private final List<Terms> polynomials = new ArrayList<>();
  private long[] leads = {};

  public Divisors(Kernel kernel) {
    this.kernel = kernel;
  }

  /** The polynomials that are not zero, in their order. */
  public static Divisors of(Kernel kernel, List<Terms> polynomials) {
    Divisors divisors = new Divisors(kernel);
    for (Terms f : polynomials) {
      if (!f.isZero()) {
        divisors.add(f);
      }
    }
    return divisors;
  }

  public void add(Terms f) {
    leads = kernel.layout().withRoom(leads, size() + 1);
    kernel.layout().copy(f.monomials(), 0, leads, size());
    polynomials.add(Arithmetic.monic(kernel, f));
  }

  public int size() {
    return polynomials.size();
  }

  public Terms get(int index) {
    return polynomials.get(index);
  }

  public long[] leads() {
    return leads;
  }
}
