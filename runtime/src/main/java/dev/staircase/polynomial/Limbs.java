package dev.staircase.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Montgomery's arithmetic modulo a prime past 2^63, in limbs of 52 bits. Immutable.
 *
 * <p>A <i>residue</i> is {@link #count} limbs, lowest first. A <i>sum</i> of products is {@link
 * #width} longs: columns whose spare bits hold the carries, and a count of terms. The radix R is a
 * limb longer than a residue, so that any sum is below p R.
 */
final class Limbs {
  private static final int BITS = 52;
  private static final long MASK = (1L << BITS) - 1;

  /** With both factors shifted by this, the high word of a product is its upper limb. */
  private static final int SHIFT = (Long.SIZE - BITS) / 2;

  private static volatile @Nullable Limbs latest;

  final int count;
  final int width;

  /** R^2 and -R^2 modulo the prime. */
  final long[] radixSquared;

  final long[] minusRadixSquared;

  private final BigInteger prime;
  private final long[] modulus;
  private final long minusInverse;

  /** A product adds at most 2 count limbs to a column, and so does the reduction. */
  private final int termsBetweenCarries;

  private Limbs(BigInteger prime) {
    this.prime = prime;
    count = (prime.bitLength() + BITS - 1) / BITS;
    width = 2 * count + 3;
    termsBetweenCarries = (1 << (Long.SIZE - 1 - BITS)) / (2 * count) - 2;
    minusInverse = -prime.modInverse(BigInteger.ONE.shiftLeft(BITS)).longValue();
    BigInteger square = BigInteger.ONE.shiftLeft(2 * BITS * (count + 1)).mod(prime);
    modulus = encode(prime);
    radixSquared = encode(square);
    minusRadixSquared = encode(prime.subtract(square));
  }

  /** The last one is kept, because every operation on polynomials asks for it. */
  static Limbs of(BigInteger prime) {
    Limbs limbs = latest;
    if (limbs == null || !limbs.prime.equals(prime)) {
      limbs = new Limbs(prime);
      latest = limbs;
    }
    return limbs;
  }

  /** The residues, side by side. */
  long[] encode(BigInteger... values) {
    long[] limbs = new long[values.length * count];
    for (int i = 0; i < values.length; i++) {
      Terms.pollNowAndThen(i);
      split(values[i].toByteArray(), limbs, i * count);
    }
    return limbs;
  }

  private void split(byte[] bytes, long[] limbs, int at) {
    long pending = 0;
    for (int limb = 0, bits = 0, next = bytes.length; limb < count; limb++, bits -= BITS) {
      for (; bits < BITS && next > 0; bits += Byte.SIZE) {
        pending |= (bytes[--next] & 0xffL) << bits;
      }
      limbs[at + limb] = pending & MASK;
      pending >>>= BITS;
    }
  }

  BigInteger decode(long[] limbs, int at) {
    byte[] bytes = new byte[(count * BITS + Byte.SIZE - 1) / Byte.SIZE];
    long pending = 0;
    for (int limb = 0, bits = 0, next = bytes.length; next > 0; bits -= Byte.SIZE) {
      if (bits < Byte.SIZE && limb < count) {
        pending |= limbs[at + limb++] << bits;
        bits += BITS;
      }
      bytes[--next] = (byte) pending;
      pending >>>= Byte.SIZE;
    }
    return new BigInteger(1, bytes);
  }

  /** Adds the product of two residues to a sum. */
  void addProduct(long[] sums, int at, long[] a, int from, long[] b) {
    if (++sums[at + width - 1] == termsBetweenCarries) {
      carry(sums, at, at + width - 2);
      sums[at + width - 1] = 0;
    }
    if (count == 5) {
      addProductOfFive(sums, at, a, from, b);
      return;
    }
    int i = 0;
    do {
      addRow(sums, at + i, a[from + i], b);
    } while (++i != count);
  }

  /** For the fields of curves and proofs, of about 255 bits. The open columns stay in registers. */
  private static void addProductOfFive(long[] sums, int at, long[] a, int from, long[] b) {
    long column0 = 0;
    long column1 = 0;
    long column2 = 0;
    long column3 = 0;
    long column4 = 0;
    for (int i = 0; i < 5; i++) {
      long left = a[from + i] << SHIFT;
      sums[at + i] += column0 + lower(left, b[0]);
      column0 = column1 + upper(left, b[0]) + lower(left, b[1]);
      column1 = column2 + upper(left, b[1]) + lower(left, b[2]);
      column2 = column3 + upper(left, b[2]) + lower(left, b[3]);
      column3 = column4 + upper(left, b[3]) + lower(left, b[4]);
      column4 = upper(left, b[4]);
    }
    sums[at + 5] += column0;
    sums[at + 6] += column1;
    sums[at + 7] += column2;
    sums[at + 8] += column3;
    sums[at + 9] += column4;
  }

  private static long lower(long shifted, long limb) {
    return (shifted * (limb << SHIFT)) >>> (2 * SHIFT);
  }

  private static long upper(long shifted, long limb) {
    return Math.multiplyHigh(shifted, limb << SHIFT);
  }

  private void addRow(long[] sums, int at, long limb, long[] residue) {
    long left = limb << SHIFT;
    long upper = 0;
    int j = 0;
    // C2 wraps a counted loop in set-up code that costs more than these few limbs do.
    do {
      sums[at + j] += upper + lower(left, residue[j]);
      upper = upper(left, residue[j]);
    } while (++j != count);
    sums[at + j] += upper;
  }

  /** Leaves one limb in each column before the last. */
  private static void carry(long[] sums, int from, int last) {
    for (int i = from; i != last; i++) {
      sums[i + 1] += sums[i] >> BITS;
      sums[i] &= MASK;
    }
  }

  /** Replaces a sum by the residue of its quotient by R, and tells whether that is not zero. */
  boolean reduce(long[] sums, int at) {
    int quotient = at + count + 1;
    for (int i = at; i != quotient; i++) {
      addRow(sums, i, sums[i] * minusInverse & MASK, modulus);
      sums[i + 1] += sums[i] >> BITS;
    }
    // The quotient is below 2 p.
    carry(sums, quotient, quotient + count);
    long borrow = 0;
    for (int j = 0; j != count; j++) {
      long difference = sums[quotient + j] - modulus[j] + borrow;
      sums[at + j] = difference & MASK;
      borrow = difference >> BITS;
    }
    if (sums[quotient + count] + borrow < 0) {
      System.arraycopy(sums, quotient, sums, at, count);
    }
    Arrays.fill(sums, at + count, at + width, 0);
    long any = 0;
    for (int j = 0; j != count; j++) {
      any |= sums[at + j];
    }
    return any != 0;
  }
}
