package dev.staircase.polynomial;

import dev.staircase.field.Rational;
import dev.staircase.kernel.Kernel;
import dev.staircase.scalar.Extension;
import dev.staircase.scalar.Scalar;
import java.util.Arrays;

/** A sum over an extension without tables, with an object for each coefficient. */
final class ScalarSum extends ExtensionSum {
  private Scalar[] values = {};
  private int[] ids = {};

  ScalarSum(Kernel kernel, Extension field) {
    super(kernel, field, 1 << 10);
  }

  @Override
  void addMultiple(Terms f, int from, long[] monomial, Scalar scale) {
    int known = terms.table().size();
    terms.reserve(f.size());
    if (values.length < terms.table().capacity()) {
      values = Arrays.copyOf(values, terms.table().capacity());
      ids = new int[values.length];
    }
    kernel.internProducts(terms.table(), f.monomials(), from, f.size(), monomial, ids, from);
    kernel.enqueue(terms, known);
    boolean isOne = Rational.ONE.equals(scale.rational());
    for (int term = from; term < f.size(); term++) {
      int id = ids[term];
      Scalar product = isOne ? f.scalar(term) : scale.multiply(f.scalar(term));
      values[id] = id < known ? values[id].add(product) : product;
      spend(field.overhead() + scale.words() * f.scalar(term).words() + values[id].words());
    }
  }

  @Override
  public int nextReducible(long[] leads, int count) {
    while (terms.heapSize() > 0) {
      int id = kernel.dequeue(terms);
      if (values[id].isZero()) {
        continue;
      }
      terms.setCurrent(id);
      int divisor = kernel.findDivisor(leads, 0, count, terms.table().monomials(), id);
      if (divisor >= 0) {
        return divisor;
      }
      keep();
    }
    return -1;
  }

  @Override
  Scalar value(int id) {
    return values[id];
  }
}
