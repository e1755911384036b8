package dev.staircase.field;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field of coefficients. QQ and GF(p) are made here. An extension of either, such as {@code
 * GF(2)[g]/(g^4 + g + 1)} or {@code QQ(m, n)}, is that of a ring that was declared with it.
 */
public class Field {
  public static final Field QQ = new Field(BigInteger.ZERO);

  private static final int MAX_MODULUS_BITS = 2048;

  private final BigInteger characteristic;

  private final @Nullable Field below;

  private Field(BigInteger characteristic) {
    this.characteristic = characteristic;
    below = null;
  }

  /** For the runtime's own extensions. No other subclass works as a field. */
  protected Field(Field primeField) {
    characteristic = primeField.characteristic;
    below = primeField;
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

  /** The prime, or zero for QQ and its extensions. */
  public BigInteger characteristic() {
    return characteristic;
  }

  /** Whether this is QQ itself. */
  public boolean isRational() {
    return below == null && characteristic.signum() == 0;
  }

  /** Whether this is neither QQ nor GF(p). */
  public boolean isExtension() {
    return below != null;
  }

  /** Whether this is GF(p) or GF(p^k). */
  public boolean isFinite() {
    return characteristic.signum() != 0;
  }

  /** QQ or GF(p), whichever lies in this field. */
  public Field primeField() {
    return below == null ? this : below;
  }

  /** The names that stand for elements: the generator, or the letters of rational functions. */
  public List<String> letters() {
    return List.of();
  }

  /** Whether this is GF(p) with p below 2^63, so that an element fits a {@code long}. */
  public boolean isWordSize() {
    return below == null && characteristic.signum() != 0 && characteristic.bitLength() < Long.SIZE;
  }

  /** The element that a fraction stands for: itself in characteristic 0, else its residue. */
  public Rational element(Rational value) {
    if (characteristic.signum() == 0) {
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
    return characteristic.signum() == 0 || exponent < 0
        ? element(base.pow(exponent))
        : Rational.of(
            element(base).numerator().modPow(BigInteger.valueOf(exponent), characteristic));
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Field that
        && !that.isExtension()
        && characteristic.equals(that.characteristic);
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
