package dev.staircase.roots;

import dev.staircase.control.Watchdog;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Pascal's triangle below a row of integers: each entry is the sum of the two above it.
 *
 * <p>The row is one array of signed digits of 48 bits, each number's lowest first. A level then is
 * one loop without carries or allocation, and the spare bits last for 14 levels.
 */
final class PascalTriangle {
  private static final int DIGIT_BYTES = 6;
  private static final int DIGIT_BITS = DIGIT_BYTES * Byte.SIZE;
  private static final int LEVELS_BETWEEN_CARRIES = 14;

  private final int width;
  private final long[] digits;

  private PascalTriangle(BigInteger[] row) {
    int bits = Arrays.stream(row).mapToInt(BigInteger::bitLength).max().orElse(0) + row.length;
    width = bits / DIGIT_BITS + 1;
    Watchdog.current().checkMemory(8L * Long.BYTES * width * row.length);
    digits = new long[Math.multiplyExact(width, row.length)];
    for (int k = 0; k < row.length; k++) {
      byte[] bytes = row[k].toByteArray();
      for (int i = 0; i < bytes.length; i++) {
        long value = i == 0 ? bytes[i] : bytes[i] & 0xFF;
        int place = bytes.length - 1 - i;
        digits[k * width + place / DIGIT_BYTES] += value << (place % DIGIT_BYTES * Byte.SIZE);
      }
    }
  }

  /** The first entry of each row, and the last. */
  static BigInteger[][] edges(BigInteger[] top) {
    PascalTriangle row = new PascalTriangle(top);
    BigInteger[][] edges = new BigInteger[2][top.length];
    for (int level = 0, last = top.length - 1; last >= 0; level++, last--) {
      Watchdog.poll();
      for (int k = 0; k <= last && level % LEVELS_BETWEEN_CARRIES == 0; k++) {
        row.carry(k);
      }
      edges[0][level] = row.number(0);
      edges[1][level] = row.number(last);
      row.addNeighbours(last);
    }
    return edges;
  }

  private void addNeighbours(int count) {
    for (int i = 0; i < count * width; i++) {
      digits[i] += digits[i + width];
    }
  }

  /** Leaves every digit but the highest without sign and within its bits. */
  private void carry(int k) {
    long carry = 0;
    int highest = (k + 1) * width - 1;
    for (int i = k * width; i < highest; i++) {
      long sum = digits[i] + carry;
      digits[i] = sum & ((1L << DIGIT_BITS) - 1);
      carry = sum >> DIGIT_BITS;
    }
    digits[highest] += carry;
  }

  private BigInteger number(int k) {
    carry(k);
    // Each digit overwrites the two spare bytes of the one below it.
    ByteBuffer bytes = ByteBuffer.allocate(width * DIGIT_BYTES + 2);
    for (int i = 0; i < width; i++) {
      bytes.putLong((width - 1 - i) * DIGIT_BYTES, digits[k * width + i]);
    }
    return new BigInteger(bytes.array());
  }
}
