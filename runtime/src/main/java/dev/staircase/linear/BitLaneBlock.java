package dev.staircase.linear;

import java.util.Arrays;

/** Lanes of single bits, for GF(2), where subtraction is exclusive or. A cell is a cache line. */
final class BitLaneBlock extends LaneBlock {
  private static final int WORDS = 8;

  private long[] bits = {};

  BitLaneBlock() {
    super(WORDS * Long.SIZE);
  }

  @Override
  long cellBytes() {
    return WORDS * Long.BYTES;
  }

  @Override
  int reserve(int cellCount) {
    if (bits.length < cellCount * WORDS) {
      bits = Arrays.copyOf(bits, cellCount * WORDS);
    }
    return bits.length / WORDS;
  }

  @Override
  void erase(int cell) {
    Arrays.fill(bits, cell * WORDS, (cell + 1) * WORDS, 0);
  }

  @Override
  boolean isSurelyZero(int cell) {
    long any = 0;
    for (int word = 0; word < WORDS; word++) {
      any |= bits[cell * WORDS + word];
    }
    return any == 0;
  }

  @Override
  void write(int cell, int lane, Coefficients values, int position) {
    int word = cell * WORDS + lane / Long.SIZE;
    bits[word] = (bits[word] & ~(1L << lane)) | values.get(position) << lane;
  }

  @Override
  boolean read(int cell, int lane, Coefficients values, int position) {
    long bit = bits[cell * WORDS + lane / Long.SIZE] >>> lane & 1;
    values.set(position, bit);
    return bit != 0;
  }

  @Override
  void gather(int target, long[] terms, int count, Coefficients values) {
    for (int k = 0; k < count; k++) {
      long mask = -values.get(positionOf(terms[k]));
      for (int word = 0; word < WORDS; word++) {
        bits[target * WORDS + word] ^= bits[cellOf(terms[k]) * WORDS + word] & mask;
      }
    }
  }
}
