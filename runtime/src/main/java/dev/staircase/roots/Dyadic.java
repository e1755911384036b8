package dev.staircase.roots;

import dev.staircase.field.Rational;
import java.math.BigInteger;

/** The complex number (re + i im) 2^exponent. Only what says so rounds. */
public record Dyadic(BigInteger re, BigInteger im, long exponent) {
  static final Dyadic ZERO = real(BigInteger.ZERO, 0);
  static final Dyadic ONE = real(BigInteger.ONE, 0);

  /** Below any true magnitude, and still safe to add to. */
  static final long NOTHING = Long.MIN_VALUE / 4;

  static Dyadic real(BigInteger mantissa, long exponent) {
    return new Dyadic(mantissa, BigInteger.ZERO, exponent);
  }

  /** The floor of x 2^bits. */
  static BigInteger shift(BigInteger x, long bits) {
    return x.shiftLeft(Math.toIntExact(Math.max(bits, -1L - x.bitLength())));
  }

  boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  private int bits() {
    return Math.max(re.bitLength(), im.bitLength());
  }

  /** An m such that the modulus lies between 2^(m-1) and 2^(m+1). */
  long magnitude() {
    return isZero() ? NOTHING : bits() + exponent;
  }

  /** The binary logarithm of the modulus. */
  double log2() {
    Dyadic leading = rounded(60);
    double modulus = Math.hypot(leading.re.doubleValue(), leading.im.doubleValue());
    return StrictMath.log(modulus) / StrictMath.log(2) + (double) leading.exponent;
  }

  Dyadic negate() {
    return new Dyadic(re.negate(), im.negate(), exponent);
  }

  Dyadic add(Dyadic other) {
    return exponent < other.exponent
        ? other.add(this)
        : new Dyadic(
            shift(re, exponent - other.exponent).add(other.re),
            shift(im, exponent - other.exponent).add(other.im),
            other.exponent);
  }

  Dyadic subtract(Dyadic other) {
    return add(other.negate());
  }

  Dyadic multiply(Dyadic other) {
    return new Dyadic(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)),
        exponent + other.exponent);
  }

  /** The quotient, with a relative error below 2^-bits. */
  Dyadic divide(Dyadic other, int bits) {
    Dyadic divisor = other.rounded(bits + 5);
    Dyadic conjugate = new Dyadic(divisor.re, divisor.im.negate(), -divisor.exponent);
    Dyadic product = rounded(bits + 5).multiply(conjugate);
    BigInteger norm = divisor.multiply(conjugate).re;
    int scale = Math.max(0, bits + 5 + norm.bitLength() - product.bits());
    return new Dyadic(
        product.re.shiftLeft(scale).divide(norm),
        product.im.shiftLeft(scale).divide(norm),
        product.exponent - scale);
  }

  /** Cut to this many bits, with a relative error below 2^(2-bits). */
  Dyadic rounded(int bits) {
    int excess = bits() - bits;
    return excess <= 0
        ? this
        : new Dyadic(re.shiftRight(excess), im.shiftRight(excess), exponent + excess);
  }

  /** The real part. */
  Rational toRational() {
    int twos = re.signum() == 0 ? 0 : re.getLowestSetBit();
    return Rational.of(
        shift(re, Math.max(exponent, -twos)), shift(BigInteger.ONE, Math.max(0, -exponent - twos)));
  }
}
