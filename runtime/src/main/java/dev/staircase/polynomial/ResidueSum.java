package dev.staircase.polynomial;

import dev.staircase.field.Rational;
import dev.staircase.kernel.Kernel;

/** A sum over a word-size field, whose loops are all the kernel's. */
final class ResidueSum extends Sum {
  ResidueSum(Kernel kernel) {
    super(kernel, 1 << 14);
  }

  @Override
  public void addShifted(Terms f, long[] monomial) {
    addMultiple(f, 0, monomial, 1);
  }

  @Override
  void addProduct(Terms f, Terms g) {
    for (int term = 0; term < f.size(); term++) {
      layout.copy(f.monomials(), term, factor, 0);
      addMultiple(g, 0, factor, f.residues()[term]);
    }
  }

  @Override
  void subtractTail(Terms divisor) {
    addMultiple(divisor, 1, factor, kernel.modulus().prime() - terms.sums()[terms.current()]);
  }

  private void addMultiple(Terms f, int from, long[] monomial, long scale) {
    kernel.addMultiple(terms, f.monomials(), f.residues(), from, monomial, scale);
    spend(f.size());
  }

  @Override
  public int nextReducible(long[] leads, int count) {
    return kernel.nextReducible(terms, leads, count);
  }

  @Override
  public Rational currentCoefficient() {
    return Rational.of(terms.sums()[terms.current()]);
  }

  @Override
  Terms takeCoefficients(long[] monomials) {
    long[] residues = new long[terms.keptCount()];
    for (int term = 0; term < residues.length; term++) {
      residues[term] = terms.sums()[terms.kept()[term]];
    }
    return Terms.ofResidues(layout, monomials, residues);
  }
}
