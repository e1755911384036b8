package dev.staircase.linear;

import dev.staircase.scalar.SmallField;
import java.util.Arrays;

/**
 * Lanes over a small GF(2^k), packed into longs, where a sum is an exclusive or. A gather never
 * multiplies a cell: it adds it to one of 16 buckets for each four bits of its coefficient, and
 * Horner's rule in the generator then joins the buckets.
 */
final class BinaryLaneBlock extends PackedLaneBlock {
  private static final int BUCKETS = 16;

  private final int degree;
  private final long lowestBits;

  /** The generator to the power k. */
  private final long overflow;

  private final long[] buckets;

  BinaryLaneBlock(SmallField field) {
    super(128, Integer.highestOneBit(8 * nibbles(field) - 1));
    degree = field.degree();
    assert degree <= laneBits && Long.SIZE % laneBits == 0 : "an element straddles lanes or words";
    lowestBits = Long.divideUnsigned(-1L, (1L << laneBits) - 1);
    overflow = SmallField.code(field.letter(0).pow(degree));
    buckets = new long[nibbles(field) * BUCKETS * RUN];
  }

  private static int nibbles(SmallField field) {
    return (field.degree() + 3) / 4;
  }

  @Override
  int lanesFor(int rows) {
    words = RUN * Math.max(1, (rows * laneBits + RUN * Long.SIZE - 1) / (RUN * Long.SIZE));
    return rows;
  }

  @Override
  void gather(int target, long[] terms, int count, Coefficients values) {
    for (int offset = 0; offset < words; offset += RUN) {
      scatter(offset, terms, count, values.ints());
      for (int w = 0; w < RUN; w++) {
        long sum = 0;
        int first = buckets.length + w;
        do {
          first -= BUCKETS * RUN;
          sum = fold(sum, first);
        } while (first != w);
        packed[target * words + offset + w] ^= sum;
      }
      Arrays.fill(buckets, 0);
    }
  }

  private void scatter(int offset, long[] terms, int count, int[] codes) {
    long[] from = packed;
    long[] to = buckets;
    for (int t = 0; t < count; t++) {
      int at = cellOf(terms[t]) * words + offset;
      long w0 = from[at];
      long w1 = from[at + 1];
      long w2 = from[at + 2];
      long w3 = from[at + 3];
      long w4 = from[at + 4];
      long w5 = from[at + 5];
      long w6 = from[at + 6];
      long w7 = from[at + 7];
      int code = codes[positionOf(terms[t])];
      int first = 0;
      do {
        int bucket = first + (code & (BUCKETS - 1)) * RUN;
        to[bucket] ^= w0;
        to[bucket + 1] ^= w1;
        to[bucket + 2] ^= w2;
        to[bucket + 3] ^= w3;
        to[bucket + 4] ^= w4;
        to[bucket + 5] ^= w5;
        to[bucket + 6] ^= w6;
        to[bucket + 7] ^= w7;
        code >>>= 4;
        first += BUCKETS * RUN;
      } while (first != to.length);
    }
  }

  /** Four steps of Horner's rule, each of which adds the buckets whose number has one bit. */
  private long fold(long higher, int first) {
    long[] b = buckets;
    long b15 = b[first + 15 * RUN];
    long b14 = b[first + 14 * RUN];
    long b13 = b[first + 13 * RUN];
    long b12 = b[first + 12 * RUN];
    long b11 = b[first + 11 * RUN];
    long b10 = b[first + 10 * RUN];
    long b9 = b[first + 9 * RUN];
    long sum = timesGenerator(higher) ^ b15 ^ b14 ^ b13 ^ b12 ^ b11 ^ b10 ^ b9 ^ b[first + 8 * RUN];
    long b7 = b[first + 7 * RUN] ^ b15;
    long b6 = b[first + 6 * RUN] ^ b14;
    long b5 = b[first + 5 * RUN] ^ b13;
    sum = timesGenerator(sum) ^ b7 ^ b6 ^ b5 ^ b[first + 4 * RUN] ^ b12;
    long b3 = b[first + 3 * RUN] ^ b11 ^ b7;
    sum = timesGenerator(sum) ^ b3 ^ b[first + 2 * RUN] ^ b10 ^ b6;
    return timesGenerator(sum) ^ b3 ^ b[first + RUN] ^ b9 ^ b5;
  }

  private long timesGenerator(long word) {
    long tops = (word >>> (degree - 1)) & lowestBits;
    return ((word ^ (tops << (degree - 1))) << 1) ^ (tops * overflow);
  }
}
