package dev.staircase.algebra.rings;

import java.util.Arrays;
import java.util.List;

/**
 * Coefficients that are polynomials themselves. A basis in all variables together, with those of
 * the coefficients last, is also a basis over them, and is much cheaper to find.
 */
interface PolynomialCoefficients<E> extends Spectrum<E> {
  List<RingPolynomial<E>> basis(PolynomialAlgebra<E> algebra, List<RingPolynomial<E>> generators);

  static int[] joined(int[] outer, int[] inner) {
    int[] exponents = Arrays.copyOf(outer, outer.length + inner.length);
    System.arraycopy(inner, 0, exponents, outer.length, inner.length);
    return exponents;
  }
}
