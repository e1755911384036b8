package dev.staircase.linear;

import java.util.Arrays;

/** Lanes in characteristic 2, as fields of bits that are packed into a few words for each cell. */
abstract class PackedLaneBlock extends LaneBlock {
  /** Words that are handled together: a cache line, which also fits the registers. */
  static final int RUN = 8;

  final int laneBits;
  long[] packed = {};
  int words = RUN;

  PackedLaneBlock(int capacity, int laneBits) {
    super(capacity);
    this.laneBits = laneBits;
  }

  @Override
  final long cellBytes() {
    return (long) words * Long.BYTES;
  }

  @Override
  final int reserve(int cellCount) {
    if (packed.length < cellCount * words) {
      packed = Arrays.copyOf(packed, cellCount * words);
    }
    return packed.length / words;
  }

  @Override
  final void erase(int cell) {
    Arrays.fill(packed, cell * words, (cell + 1) * words, 0);
  }

  @Override
  final boolean isSurelyZero(int cell) {
    int zeros = 0;
    while (zeros < words && packed[cell * words + zeros] == 0) {
      zeros++;
    }
    return zeros == words;
  }

  private int wordOf(int cell, int lane) {
    return cell * words + ((lane * laneBits) >>> 6);
  }

  private long laneValue(int cell, int lane) {
    return (packed[wordOf(cell, lane)] >>> (lane * laneBits)) & ((1L << laneBits) - 1);
  }

  @Override
  final void write(int cell, int lane, Coefficients values, int position) {
    long change = laneValue(cell, lane) ^ values.ints()[position];
    packed[wordOf(cell, lane)] ^= change << (lane * laneBits);
  }

  @Override
  final boolean read(int cell, int lane, Coefficients values, int position) {
    values.ints()[position] = (int) laneValue(cell, lane);
    return values.ints()[position] != 0;
  }
}
