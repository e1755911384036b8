package dev.staircase.field;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The rationals, or the integers modulo a prime. */
public final class Field {
  public static final Field QQ = new Field(BigInteger.ZERO);

  private static final int MAX_MODULUS_BITS = 2048;

  private final BigInteger characteristic;

  private Field(BigInteger characteristic) {
    this.characteristic = characteristic;
  }

  public static Field modulo(long prime) {
    return modulo(BigInteger.valueOf(prime));
  }

  public static Field modulo(BigInteger prime) {
    if (prime.bitLength() > MAX_MODULUS_BITS) {
      throw new LimitExceededException(
          "a modulus has at most " + MAX_MODULUS_BITS + " bits, not " + prime.bitLength());
    }
    boolean isPrime =
        prime.bitLength() < Long.SIZE
            ? Modulus.isPrime(prime.longValue())
            : prime.signum() > 0 && prime.isProbablePrime(100);
    if (!isPrime) {
      throw new InvalidArgumentException("the modulus " + prime + " is not a prime");
    }
    return new Field(prime);
  }

  /** The prime, or zero for QQ. */
  public BigInteger characteristic() {
    return characteristic;
  }

  public boolean isRational() {
    return characteristic.signum() == 0;
  }

  /** Whether this is GF(p) with p below 2^63, so that an element fits a {@code long}. */
  public boolean isWordSize() {
    return !isRational() && characteristic.bitLength() < Long.SIZE;
  }

  /** The element that a fraction stands for: itself over QQ, its residue over GF(p). */
  public Rational element(Rational value) {
    if (isRational()) {
      return value;
    }
    BigInteger numerator = value.numerator();
    if (value.isInteger() && numerator.signum() >= 0 && numerator.compareTo(characteristic) < 0) {
      return value;
    }
    BigInteger residue = numerator.mod(characteristic);
    if (value.isInteger()) {
      return Rational.of(residue);
    }
    if (value.denominator().mod(characteristic).signum() == 0) {
      throw new InvalidArgumentException(
          "division by zero: the denominator of " + value + " vanishes in " + this);
    }
    return Rational.of(
        residue.multiply(value.denominator().modInverse(characteristic)).mod(characteristic));
  }

  public Rational power(Rational base, int exponent) {
    return isRational() || exponent < 0
        ? element(base.pow(exponent))
        : Rational.of(
            element(base).numerator().modPow(BigInteger.valueOf(exponent), characteristic));
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Field that && characteristic.equals(that.characteristic);
  }

  @Override
  public int hashCode() {
    return characteristic.hashCode();
  }

  @Override
  public String toString() {
    return isRational() ? "QQ" : "GF(" + characteristic + ")";
  }
}
