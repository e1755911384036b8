package dev.staircase.text;

import dev.staircase.error.LimitExceededException;
import dev.staircase.error.SyntaxException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.scalar.Scalar;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Consumer;

/** The exact arithmetic that is done while a text is read, within an allowance. */
public final class Constants {
  private static final int DIGITS_IN_A_LONG = 18;

  private final Field field;
  private final Allowance allowance;
  private Consumer<Scalar> divisors = divisor -> {};

  public Constants(Field field, Allowance allowance) {
    this.field = field;
    this.allowance = allowance;
  }

  /** Sets who hears of each element of an extension that the text divides by. */
  public Constants reporting(Consumer<Scalar> listener) {
    divisors = listener;
    return this;
  }

  public Scalar inverse(Scalar divisor, int offset) {
    if (divisor.isZero()) {
      throw new SyntaxException("division by zero: this denominator is 0 in " + field, offset);
    }
    divisors.accept(divisor);
    return divisor.inverse();
  }

  Field field() {
    return field;
  }

  /** The value of a number token, such as {@code 12}, {@code .5} or {@code 6.02e23}. */
  Rational literal(String spelling, int offset) {
    if (spelling.length() > Limits.DIGITS) {
      throw new LimitExceededException("a number has at most " + Limits.DIGITS + " digits");
    }
    allowance.earnForLiteral(spelling.length());
    int mark = exponentMark(spelling);
    if (mark < 0 && spelling.indexOf('.') < 0) {
      return spelling.length() <= DIGITS_IN_A_LONG
          ? Rational.of(Long.parseLong(spelling))
          : Rational.of(new BigInteger(spelling));
    }
    if (mark >= 0) {
      double digits = Math.abs(Double.parseDouble(spelling.substring(mark + 1)));
      allowance.spendOnNumber(digits * 10 / 3);
    }
    Rational value = Rational.of(new BigDecimal(spelling));
    checkDivisor(Rational.of(value.denominator()), offset);
    return value;
  }

  /** The place of the {@code e} in scientific notation, or -1. */
  static int exponentMark(String spelling) {
    return Math.max(spelling.indexOf('e'), spelling.indexOf('E'));
  }

  Rational add(Rational a, Rational b) {
    allowance.spendOnNumber(Allowance.bits(a) + Allowance.bits(b));
    return a.add(b);
  }

  Rational multiply(Rational a, Rational b) {
    allowance.spendOnNumber(Allowance.bits(a) + Allowance.bits(b));
    return a.multiply(b);
  }

  Rational divide(Rational a, Rational b) {
    allowance.spendOnNumber(Allowance.bits(a) + Allowance.bits(b));
    return a.divide(b);
  }

  Rational power(Rational base, int exponent, int offset) {
    if (exponent < 0) {
      checkDivisor(base, offset);
      return power(divide(Rational.ONE, base), -exponent, offset);
    }
    if (!base.isZero() && !base.abs().equals(Rational.ONE)) {
      allowance.spendOnNumber((double) Allowance.bits(base.abs()) * exponent);
    }
    return base.pow(exponent);
  }

  void checkDivisor(Rational divisor, int offset) {
    if (divisor.isZero()) {
      throw new SyntaxException("division by zero", offset);
    }
    if (field.characteristic().signum() != 0
        && divisor.numerator().mod(field.characteristic()).signum() == 0) {
      throw new SyntaxException("division by zero: this denominator is 0 in " + field, offset);
    }
  }
}
