package dev.staircase;

import dev.staircase.quotient.HilbertFunction;
import java.math.BigInteger;
import java.util.List;

/**
 * The Hilbert series N(t) / (1 - t)^d of a quotient, in lowest terms, with every variable of degree
 * one. For an ideal that is not homogeneous it is that of the forms of highest degree, so the sum
 * of its coefficients up to s is the affine Hilbert function at s. Immutable.
 */
public final class HilbertSeries {
  private final HilbertFunction function;

  HilbertSeries(HilbertFunction function) {
    this.function = function;
  }

  /** The coefficients of N from degree 0. None for the unit ideal. */
  public List<BigInteger> numerator() {
    return function.reducedNumerator();
  }

  /** The exponent d: the dimension, or 0 for the unit ideal. */
  public int denominatorExponent() {
    return Math.max(0, function.dimension());
  }

  /** N(1), which is the degree of the ideal. */
  public BigInteger degree() {
    return function.degree();
  }

  /** The Hilbert function: the coefficient of t^degree in the series. */
  public BigInteger coefficient(int degree) {
    return function.valueAt(degree);
  }

  /** The Hilbert polynomial, in QQ[t]. At every large degree its value is the coefficient. */
  public Polynomial polynomial() {
    PolynomialRing line = PolynomialRing.of(List.of("t"), "lex", "QQ");
    return line.wrap(function.polynomial(line.core()));
  }

  @Override
  public String toString() {
    return numerator() + " / (1 - t)^" + denominatorExponent();
  }
}
