package dev.staircase.cli.points;

import dev.staircase.field.Modulus;
import dev.staircase.quotient.Univariate;
import java.util.stream.LongStream;

/** The roots in GF(p) of a dense polynomial, quick enough to be asked for at each point. */
final class Roots {
  private static final long[] T = {0, 1};
  private static final long[] ONE = {1};

  private final Modulus modulus;
  private final Univariate line;
  private final int bits;

  Roots(Modulus modulus) {
    this.modulus = modulus;
    line = new Univariate(modulus);
    bits = Long.SIZE - Long.numberOfLeadingZeros(modulus.prime());
  }

  /** In steps, roughly. */
  long cost(int degree) {
    double squaring = degree < 2 ? 4 : 8.0 * degree * degree + 100;
    return (long) (squaring * bits);
  }

  /** Takes a polynomial that is not zero, and of a degree below p. */
  long[] of(long[] f) {
    // The elements of the field are the roots of t^p - t.
    long[] split = f.length <= 2 ? f : line.gcd(f, line.subtract(power(T, modulus.prime(), f), T));
    return split(split, 0).toArray();
  }

  /** Cantor and Zassenhaus: for about half of the distinct roots r, r + shift is a square. */
  private LongStream split(long[] f, long firstShift) {
    if (f.length <= 2) {
      return f.length < 2
          ? LongStream.empty()
          : LongStream.of(modulus.multiply(modulus.negate(f[0]), modulus.inverse(f[1])));
    }
    for (long shift = firstShift; ; shift++) {
      long[] shifted = {shift % modulus.prime(), 1};
      long[] factor = line.gcd(f, line.subtract(power(shifted, modulus.prime() / 2, f), ONE));
      if (factor.length > 1 && factor.length < f.length) {
        return LongStream.concat(
            split(factor, shift + 1), split(line.quotient(f, factor), shift + 1));
      }
    }
  }

  private long[] power(long[] base, long exponent, long[] divisor) {
    long[] power = ONE;
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = line.multiply(power, power, divisor);
      if ((exponent & bit) != 0) {
        power = line.multiply(power, base, divisor);
      }
    }
    return power;
  }
}
