package dev.staircase;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import java.util.Arrays;

/**
 * Collects terms in any order, like terms too, much faster than repeated addition. One thread only.
 */
public final class PolynomialBuilder {
  private final PolynomialRing ring;
  private final TermsBuilder terms;

  PolynomialBuilder(PolynomialRing ring) {
    this.ring = ring;
    terms = new TermsBuilder(ring.core());
  }

  /** Adds a term, with an exponent for each variable in declared order. */
  public PolynomialBuilder add(Rational coefficient, int... exponents) {
    terms.add(coefficient, checked(exponents));
    return this;
  }

  /** Likewise, with a constant of the ring as its coefficient, which serves over any field. */
  public PolynomialBuilder addTerm(Polynomial coefficient, int... exponents) {
    if (!coefficient.isConstant()) {
      throw new InvalidArgumentException("a coefficient is a constant, unlike " + coefficient);
    }
    Terms constant = ring.unwrap(coefficient);
    return constant.isZero() ? add(Rational.ZERO, exponents) : add(constant, exponents);
  }

  private PolynomialBuilder add(Terms constant, int[] exponents) {
    terms.add(constant, 0, checked(exponents));
    return this;
  }

  private int[] checked(int[] exponents) {
    int signs = 0;
    for (int exponent : exponents) {
      signs |= exponent;
    }
    if (exponents.length != ring.variables().size() || signs < 0) {
      throw new InvalidArgumentException(
          "a term of "
              + ring
              + " needs "
              + ring.variables().size()
              + " exponents, none negative, not "
              + Arrays.toString(exponents));
    }
    return exponents;
  }

  public PolynomialBuilder add(Polynomial f) {
    terms.add(ring.unwrap(f));
    return this;
  }

  public Polynomial build() {
    return ring.wrap(terms.build());
  }
}
