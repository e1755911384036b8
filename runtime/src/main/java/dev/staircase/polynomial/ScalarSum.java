package dev.staircase.polynomial;

import dev.staircase.field.Rational;
import dev.staircase.kernel.Kernel;
import dev.staircase.scalar.Extension;
import dev.staircase.scalar.Scalar;
import java.util.Arrays;

/** A sum over an extension without tables, with an object for each coefficient. */
final class ScalarSum extends ExtensionSum {
  private Scalar[] values = {};

  ScalarSum(Kernel kernel, Extension field) {
    super(kernel, field, 1 << 10);
  }

  @Override
  void addMultiple(Terms f, int from, long[] monomial, Scalar scale) {
    int known = enter(f, from, monomial);
    if (values.length < terms.table().capacity()) {
      values = Arrays.copyOf(values, terms.table().capacity());
    }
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
      int divisor = values[id].isZero() ? -1 : divisorOrKeep(id, leads, count);
      if (divisor >= 0) {
        return divisor;
      }
    }
    return -1;
  }

  @Override
  Scalar value(int id) {
    return values[id];
  }
}
