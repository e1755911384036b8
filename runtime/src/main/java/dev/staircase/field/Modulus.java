package dev.staircase.field;

import dev.staircase.error.InvalidArgumentException;
import java.math.BigInteger;

/** Arithmetic on residues in 0..p-1, for a prime p below 2^63. */
public final class Modulus {
  /** No composite below 2^64 is a strong probable prime to all of these bases. */
  private static final long[] WITNESSES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

  private final long prime;
  private final boolean narrow;
  private final long reciprocal;
  private final long inverseModWord;
  private final long wordSquared;

  private Modulus(long prime) {
    this.prime = prime;
    narrow = prime < 1L << 31;
    reciprocal = Long.divideUnsigned(-1L, prime);
    long inverse = prime;
    for (int bits = 3; bits < Long.SIZE; bits *= 2) {
      inverse *= 2 - prime * inverse;
    }
    inverseModWord = inverse;
    wordSquared =
        narrow
            ? 0
            : BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(BigInteger.valueOf(prime)).longValue();
  }

  public static Modulus of(Field field) {
    if (!field.isWordSize()) {
      throw new InvalidArgumentException(field + " has no word-size modulus");
    }
    return new Modulus(field.characteristic().longValue());
  }

  /** The Miller-Rabin test, with bases that make it a proof. */
  public static boolean isPrime(long candidate) {
    if (candidate < 2) {
      return false;
    }
    for (long small : WITNESSES) {
      if (candidate % small == 0) {
        return candidate == small;
      }
    }
    Modulus modulus = new Modulus(candidate);
    int twos = Long.numberOfTrailingZeros(candidate - 1);
    // No composite below 3,215,031,751 passes for the first four.
    for (int w = 0; w < (modulus.narrow ? 4 : WITNESSES.length); w++) {
      long power = modulus.power(WITNESSES[w], candidate >> twos);
      boolean passes = power == 1;
      for (int i = 0; i < twos && !passes; i++) {
        passes = power == candidate - 1;
        power = modulus.multiply(power, power);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }

  public long prime() {
    return prime;
  }

  /** Whether p is below 2^31, so that the sum of two products fits a {@code long}. */
  public boolean isNarrow() {
    return narrow;
  }

  public long add(long a, long b) {
    return subtract(a, prime - b);
  }

  public long subtract(long a, long b) {
    long difference = a - b;
    return difference + ((difference >> 63) & prime);
  }

  public long negate(long a) {
    return subtract(0, a);
  }

  public long multiply(long a, long b) {
    return narrow ? reduce(a * b) : montgomeryProduct(toMontgomery(a), b);
  }

  /** The residue of a number that is not negative, by Barrett's method. */
  public long reduce(long value) {
    return subtract(value - Math.multiplyHigh(value, reciprocal) * prime, prime);
  }

  /** a * 2^64 modulo a prime that is not narrow. */
  public long toMontgomery(long a) {
    return montgomeryProduct(a, wordSquared);
  }

  /** a * b / 2^64 modulo an odd prime. */
  public long montgomeryProduct(long a, long b) {
    // Both high words lie within p/2 of zero, and the first is not negative.
    return subtract(Math.multiplyHigh(a, b), Math.multiplyHigh(a * b * inverseModWord, prime));
  }

  public long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        result = multiply(result, square);
      }
      square = multiply(square, square);
    }
    return result;
  }

  public long inverse(long a) {
    if (a == 0) {
      throw new InvalidArgumentException("division by zero in GF(" + prime + ")");
    }
    long previous = prime;
    long remainder = a;
    long previousFactor = 0;
    long factor = 1;
    while (remainder != 1) {
      long quotient = previous / remainder;
      long next = previous - quotient * remainder;
      long nextFactor = previousFactor - quotient * factor;
      previous = remainder;
      remainder = next;
      previousFactor = factor;
      factor = nextFactor;
    }
    return factor < 0 ? factor + prime : factor;
  }
}
