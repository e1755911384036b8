package dev.staircase.algebra.rings;

import dev.staircase.polynomial.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial over a ring. Its terms are numbered from 0, the leading one.
 *
 * @param <E> the type of the coefficients
 */
public final class RingPolynomial<E> {
  private final PolynomialAlgebra<E> algebra;
  private final long[] packed;
  private final List<E> coefficients;

  /** Takes over decreasing monomials, and coefficients that are not zero. */
  RingPolynomial(PolynomialAlgebra<E> algebra, long[] packed, List<E> coefficients) {
    this.algebra = algebra;
    this.packed = packed;
    this.coefficients = coefficients;
  }

  public PolynomialAlgebra<E> algebra() {
    return algebra;
  }

  long[] packed() {
    return packed;
  }

  public boolean isZero() {
    return coefficients.isEmpty();
  }

  /** Whether no variable occurs. Zero is a constant. */
  public boolean isConstant() {
    return Arrays.stream(packed).allMatch(word -> word == 0);
  }

  public int termCount() {
    return coefficients.size();
  }

  public E coefficient(int term) {
    return coefficients.get(existing(term));
  }

  /** A new array with the exponents of a term, in declared order. */
  public int[] exponents(int term) {
    return algebra.monomials().layout().unpack(packed, existing(term));
  }

  private int existing(int term) {
    return Terms.existing(term, termCount());
  }

  public E leadingCoefficient() {
    return coefficient(0);
  }

  public RingPolynomial<E> leadingTerm() {
    return algebra.term(coefficient(0), exponents(0));
  }

  public RingPolynomial<E> add(RingPolynomial<E> other) {
    return algebra.sum().add(this).add(algebra.require(other)).build();
  }

  public RingPolynomial<E> subtract(RingPolynomial<E> other) {
    return add(other.negate());
  }

  public RingPolynomial<E> negate() {
    return new RingPolynomial<>(
        algebra, packed, coefficients.stream().map(algebra.coefficients()::negate).toList());
  }

  /** This times an element of the coefficient ring. */
  public RingPolynomial<E> scale(E factor) {
    return algebra.sum().add(factor, algebra.monomials().one(), this).build();
  }

  public RingPolynomial<E> multiply(RingPolynomial<E> other) {
    algebra.require(other);
    RingSum<E> product = algebra.sum();
    for (int term = 0; term < termCount(); term++) {
      product.add(coefficient(term), algebra.monomials().at(packed, term), other);
    }
    return product.build();
  }

  public RingPolynomial<E> pow(int exponent) {
    return Elements.power(this, exponent, algebra.one(), RingPolynomial::multiply);
  }

  /** The same coefficients in another algebra, with new exponents. */
  RingPolynomial<E> moved(PolynomialAlgebra<E> target, UnaryOperator<int[]> move) {
    RingSum<E> moved = target.sum();
    for (int term = 0; term < termCount(); term++) {
      moved.add(coefficient(term), move.apply(exponents(term)));
    }
    return moved.build();
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof RingPolynomial<?> that
        && Arrays.equals(packed, that.packed)
        && coefficients.equals(that.coefficients)
        && algebra.equals(that.algebra);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(packed) + coefficients.hashCode();
  }

  /** As {@code (w + 1)*x^2 - 3*y}. */
  @Override
  public String toString() {
    return RingText.print(this);
  }
}
