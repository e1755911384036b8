package dev.staircase.field;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.integers.Euclid;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** An exact fraction in lowest terms. An element of GF(p) is the integer in 0..p-1. */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  private static final int SIGNIFICAND_BITS = 53;
  private static final int LEAST_EXPONENT = -1074;

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new InvalidArgumentException("division by zero");
    }
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    BigInteger gcd = Euclid.gcd(numerator, denominator);
    BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
    return new Rational(numerator.divide(divisor), denominator.divide(divisor));
  }

  public static Rational of(BigDecimal value) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
    return value.scale() < 0
        ? of(value.unscaledValue().multiply(power))
        : of(value.unscaledValue(), power);
  }

  public BigInteger numerator() {
    return numerator;
  }

  /** Always positive. */
  public BigInteger denominator() {
    return denominator;
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isZero() {
    return signum() == 0;
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational add(Rational other) {
    if (denominator.equals(other.denominator)) {
      return of(numerator.add(other.numerator), denominator);
    }
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Rational divide(Rational other) {
    return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  public Rational pow(int exponent) {
    if (exponent < 0) {
      throw new InvalidArgumentException("the exponent " + exponent + " is negative");
    }
    return new Rational(numerator.pow(exponent), denominator.pow(exponent));
  }

  public BigDecimal toBigDecimal(MathContext precision) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), precision);
  }

  /** The nearest double, ties to even, however large the numerator and denominator are. */
  public double doubleValue() {
    BigInteger magnitude = numerator.abs();
    int exponent = magnitude.bitLength() - denominator.bitLength();
    if (magnitude.shiftRight(exponent).compareTo(denominator) >= 0) {
      exponent++;
    }
    int unit = Math.max(exponent - SIGNIFICAND_BITS, LEAST_EXPONENT);
    BigInteger divisor = denominator.shiftLeft(Math.max(unit, 0));
    BigInteger[] division = magnitude.shiftLeft(Math.max(-unit, 0)).divideAndRemainder(divisor);
    int half = division[1].shiftLeft(1).compareTo(divisor);
    boolean up = half > 0 || (half == 0 && division[0].testBit(0));
    return signum() * Math.scalb(division[0].doubleValue() + (up ? 1 : 0), unit);
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return isInteger() ? digits(numerator) : digits(numerator) + "/" + digits(denominator);
  }

  private static String digits(BigInteger number) {
    return number.bitLength() < Long.SIZE ? Long.toString(number.longValue()) : number.toString();
  }
}
