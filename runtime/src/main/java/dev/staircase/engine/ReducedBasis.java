package dev.staircase.engine;

import dev.staircase.kernel.Layout;
import dev.staircase.polynomial.MonomialSort;
import dev.staircase.polynomial.Terms;
import java.util.List;

/** A reduced basis, monic and by increasing lead, and whether it is proven or only very likely. */
public record ReducedBasis(List<Terms> polynomials, boolean proven) {
  public ReducedBasis {
    assert areMonic(polynomials) : "a polynomial of a reduced basis is not monic";
    assert haveIncreasingLeads(polynomials) : "the leads of a reduced basis do not increase";
  }

  private static boolean areMonic(List<Terms> polynomials) {
    for (Terms f : polynomials) {
      if (!f.isMonic()) {
        return false;
      }
    }
    return true;
  }

  /** Neighbours may be in different layouts, and the wider one holds both leads. */
  private static boolean haveIncreasingLeads(List<Terms> polynomials) {
    for (int i = 1; i < polynomials.size(); i++) {
      Terms f = polynomials.get(i - 1);
      Terms g = polynomials.get(i);
      Layout wider = f.layout().bits() < g.layout().bits() ? g.layout() : f.layout();
      long[] leads = new long[2 * wider.words()];
      wider.pack(f.exponents(0), leads, 0);
      wider.pack(g.exponents(0), leads, 1);
      if (!MonomialSort.isLarger(wider, leads, 1, 0)) {
        return false;
      }
    }
    return true;
  }
}
