package dev.staircase.linear;

import java.util.Arrays;

/** Lanes of single bits, for GF(2), where subtraction is exclusive or. */
final class BitLaneBlock extends LaneBlock {
  private final int maxLanes;
  private long[] bits = {};
  private int words;

  BitLaneBlock(int maxLanes) {
    this.maxLanes = maxLanes;
  }

  @Override
  public int maxLanes() {
    return maxLanes;
  }

  @Override
  long slotBytes(int rows) {
    return Long.BYTES + rows / Byte.SIZE;
  }

  @Override
  int allocate(int slots, int rows) {
    words = (rows + Long.SIZE - 1) / Long.SIZE;
    if (bits.length < slots * words) {
      bits = new long[slots * words];
    }
    return rows;
  }

  @Override
  void erase(int slot) {
    Arrays.fill(bits, slot * words, (slot + 1) * words, 0);
  }

  @Override
  void write(int slot, int lane, Coefficients values, int position) {
    int word = slot * words + lane / Long.SIZE;
    bits[word] = (bits[word] & ~(1L << lane)) | values.get(position) << lane;
  }

  @Override
  boolean read(int slot, int lane, Coefficients values, int position) {
    long bit = bits[slot * words + lane / Long.SIZE] >>> lane & 1;
    values.set(position, bit);
    return bit != 0;
  }

  @Override
  void gather(int target, int[] sources, Coefficients values, int[] positions, int count) {
    int[] residues = values.limbs();
    for (int word = 0; word < words; word++) {
      long sum = 0;
      for (int k = 0; k < count; k++) {
        sum ^= bits[sources[k] * words + word] & -residues[positions[k]];
      }
      bits[target * words + word] ^= sum;
    }
  }
}
