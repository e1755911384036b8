package dev.staircase.algebra.rings;

import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Field;
import dev.staircase.kernel.ExponentOverflow;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.kernel.MonomialOrder;
import java.util.Arrays;

/**
 * Single packed monomials of one order. The layout is the widest, since coefficients cost far more
 * than monomials do here. An array of several monomials stands for its first.
 */
final class Monomials {
  private final Kernel kernel;
  private final Layout layout;
  private final int positionVariable;

  Monomials(MonomialOrder order) {
    layout = Layout.of(order, Integer.SIZE);
    kernel = new Kernel(layout, Field.QQ);
    positionVariable = order.positionVariable();
  }

  Kernel kernel() {
    return kernel;
  }

  Layout layout() {
    return layout;
  }

  long[] one() {
    return new long[layout.words()];
  }

  long[] at(long[] monomials, int index) {
    return Arrays.copyOfRange(monomials, index * layout.words(), (index + 1) * layout.words());
  }

  long[] pack(int[] exponents) {
    long[] monomial = one();
    checked(() -> layout.pack(exponents, monomial, 0));
    return monomial;
  }

  long[] lcm(long[] a, long[] b) {
    long[] lcm = one();
    checked(() -> kernel.lcms(a, 1, b, 0, lcm));
    return lcm;
  }

  long[] quotient(long[] a, long[] divisor) {
    long[] quotient = one();
    layout.divide(a, 0, divisor, 0, quotient, 0);
    return quotient;
  }

  boolean divides(long[] a, long[] b) {
    return kernel.divides(a, 0, b, 0);
  }

  int compare(long[] a, long[] b) {
    return kernel.compare(a, 0, b, 0);
  }

  long degree(long[] a) {
    return layout.degree(a, 0);
  }

  /** Whether these are the monomials of vectors, as {@link TaggedIdeal} lays them out. */
  boolean hasTags() {
    return positionVariable >= 0;
  }

  boolean isTag(long[] a) {
    return hasTags() && layout.exponent(a, 0, 0) == 0;
  }

  void checked(Runnable packing) {
    try {
      packing.run();
    } catch (ExponentOverflow overflow) {
      throw new LimitExceededException(
          "an exponent or a degree is past the limit of " + layout.maxValue());
    }
  }
}
