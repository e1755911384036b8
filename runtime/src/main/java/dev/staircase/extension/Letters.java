package dev.staircase.extension;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Substitution;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import dev.staircase.scalar.AlgebraicField;
import dev.staircase.scalar.Extension;
import dev.staircase.scalar.Scalar;
import java.math.BigInteger;
import java.util.List;

/** The elements of an extension as fractions of polynomials in its letters. */
public final class Letters {
  private final Extension field;
  private final Ring ring;

  /** The denominator is monic, and 1 in an algebraic extension. */
  public record Fraction(Terms numerator, Terms denominator) {}

  public Letters(Extension field) {
    this.field = field;
    ring =
        field instanceof FunctionField functions
            ? functions.ring()
            : Moduli.line(field.primeField(), field.letters().get(0));
  }

  /** Over the prime field. */
  public Ring ring() {
    return ring;
  }

  /** In lowest terms. */
  public Fraction fraction(Scalar value) {
    if (field instanceof AlgebraicField algebraic) {
      Terms integral = Moduli.polynomial(ring, algebraic.digits(value));
      return new Fraction(
          ring.scale(integral, Rational.of(BigInteger.ONE, algebraic.denominator(value))),
          ring.one());
    }
    RationalFunction lowest = ((RationalFunction) value).lowest();
    return new Fraction(lowest.numerator, lowest.denominator);
  }

  /** A polynomial at these values of the letters, in a ring over the prime field. */
  public Terms specialize(Terms f, List<Rational> values, Ring target) {
    TermsBuilder sum = new TermsBuilder(target);
    for (int term = 0; term < f.size(); term++) {
      Fraction fraction = fraction(f.scalar(term));
      Rational below = Substitution.evaluate(ring.field(), fraction.denominator(), values);
      if (below.isZero()) {
        throw new InvalidArgumentException(
            "division by zero: a denominator vanishes at " + field.letters() + " = " + values);
      }
      sum.add(
          Substitution.evaluate(ring.field(), fraction.numerator(), values).divide(below),
          f.exponents(term));
    }
    return sum.build();
  }
}
