package dev.staircase.integers;

import java.math.BigInteger;

/**
 * Lehmer's form of Euclid's algorithm, which takes about 30 bits a step from the leading words
 * where {@link BigInteger#gcd} takes one or two.
 */
public final class Euclid {
  private static final int LEADING_BITS = 61;

  private BigInteger larger;
  private BigInteger smaller;
  // Each remainder is its factor times the second input, modulo the first.
  private BigInteger largerFactor = BigInteger.ZERO;
  private BigInteger smallerFactor;

  private Euclid(BigInteger larger, BigInteger smaller, BigInteger factor) {
    this.larger = larger;
    this.smaller = smaller;
    smallerFactor = factor;
  }

  /** A fraction that may not be in lowest terms. The denominator is positive. */
  public record Fraction(BigInteger numerator, BigInteger denominator) {}

  public static BigInteger gcd(BigInteger a, BigInteger b) {
    Euclid euclid = new Euclid(a.abs().max(b.abs()), a.abs().min(b.abs()), BigInteger.ZERO);
    euclid.descendTo(Long.SIZE - 1);
    return euclid.smaller.signum() == 0
        ? euclid.larger
        : euclid.smaller.gcd(euclid.larger.mod(euclid.smaller));
  }

  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.multiply(b.divide(gcd(a, b)));
  }

  /**
   * Wang's rational reconstruction: the fraction congruent to the residue with the least
   * denominator among those whose numerator has at most this many bits.
   */
  public static Fraction reconstruct(BigInteger residue, BigInteger modulus, int numeratorBits) {
    Euclid euclid = new Euclid(modulus, residue.mod(modulus), BigInteger.ONE);
    euclid.descendTo(numeratorBits);
    return new Fraction(
        euclid.smallerFactor.signum() < 0 ? euclid.smaller.negate() : euclid.smaller,
        euclid.smallerFactor.abs());
  }

  /** Stops at the first remainder of at most this many bits. */
  private void descendTo(int bits) {
    while (smaller.bitLength() > bits) {
      if (smaller.bitLength() <= bits + LEADING_BITS || !leadingWordSteps()) {
        BigInteger[] division = larger.divideAndRemainder(smaller);
        BigInteger factor = largerFactor.subtract(division[0].multiply(smallerFactor));
        larger = smaller;
        smaller = division[1];
        largerFactor = smallerFactor;
        smallerFactor = factor;
      }
    }
  }

  /** Takes all the steps whose quotients the leading words decide, and says if there was one. */
  private boolean leadingWordSteps() {
    int shift = larger.bitLength() - LEADING_BITS;
    long x = larger.shiftRight(shift).longValue();
    long y = smaller.shiftRight(shift).longValue();
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (y + c != 0 && y + d != 0) {
      long quotient = (x + a) / (y + c);
      if (quotient != (x + b) / (y + d)) {
        break;
      }
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      long nextY = x - quotient * y;
      a = c;
      b = d;
      x = y;
      c = nextC;
      d = nextD;
      y = nextY;
    }
    if (b == 0) {
      return false;
    }
    BigInteger next = combine(a, larger, b, smaller);
    smaller = combine(c, larger, d, smaller);
    larger = next;
    BigInteger nextFactor = combine(a, largerFactor, b, smallerFactor);
    smallerFactor = combine(c, largerFactor, d, smallerFactor);
    largerFactor = nextFactor;
    return true;
  }

  private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
    return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
  }
}
