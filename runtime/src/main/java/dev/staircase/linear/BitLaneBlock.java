package dev.staircase.linear;

/** Lanes of single bits, for GF(2), where subtraction is exclusive or. A cell is a cache line. */
final class BitLaneBlock extends PackedLaneBlock {
  BitLaneBlock() {
    super(RUN * Long.SIZE, 1);
  }

  @Override
  void gather(int target, long[] terms, int count, Coefficients values) {
    for (int k = 0; k < count; k++) {
      long mask = -values.get(positionOf(terms[k]));
      for (int word = 0; word < RUN; word++) {
        packed[target * RUN + word] ^= packed[cellOf(terms[k]) * RUN + word] & mask;
      }
    }
  }
}
