package dev.staircase.polynomial;

import dev.staircase.kernel.Kernel;
import dev.staircase.scalar.Scalar;
import dev.staircase.scalar.SmallField;

/** A sum over a small finite field, on the kernel's loop for codes. */
final class TableSum extends ExtensionSum {
  private final SmallField tables;

  TableSum(Kernel kernel, SmallField field) {
    super(kernel, field, 1 << 14);
    tables = field;
  }

  @Override
  void addMultiple(Terms f, int from, long[] monomial, Scalar scale) {
    kernel.addCodeMultiple(
        terms, f.monomials(), f.residues(), from, monomial, SmallField.code(scale));
    spend(f.size());
  }

  @Override
  public int nextReducible(long[] leads, int count) {
    return kernel.nextReducibleCode(terms, leads, count);
  }

  @Override
  Scalar value(int id) {
    return tables.element(terms.sums()[id]);
  }
}
