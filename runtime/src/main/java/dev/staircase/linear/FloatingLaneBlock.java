package dev.staircase.linear;

/**
 * Lanes of doubles, for a prime from 3 to 2^31. Every processor multiplies doubles at full vector
 * width, which few do for longs, and integers below 2^53 are exact in them.
 *
 * <p>A lane holds a residue of about p/2 at most in size. A coefficient is split at bit 16 unless p
 * is small, so that a product stays near 2^46, and {@link #BATCH} of them can be summed.
 */
abstract class FloatingLaneBlock extends LaneBlock {
  static final int BATCH = 120;
  static final double SPLIT = 65536;

  /** Adding and then subtracting this rounds a double below 2^51 to an integer. */
  static final double ROUNDER = 0x1.8p52;

  final double prime;
  final double reciprocal;
  final boolean split;
  // The coefficients of a batch, with a zero after the last for loops that take several at a time.
  final double[] high = new double[BATCH + 4];
  final double[] low = new double[BATCH + 4];

  FloatingLaneBlock(long prime) {
    this.prime = (double) prime;
    reciprocal = 1 / this.prime;
    split = prime >= 1 << 23;
  }

  @Override
  final void gather(int target, int[] sources, Coefficients values, int[] positions, int count) {
    int[] residues = values.limbs();
    int lowMask = split ? 0xffff : -1;
    for (int from = 0; from < count; from += BATCH) {
      int size = Math.min(BATCH, count - from);
      for (int k = 0; k < size; k++) {
        int residue = residues[positions[from + k]];
        high[k] = residue >>> 16;
        low[k] = residue & lowMask;
      }
      gatherBatch(target, sources, from, size);
    }
  }

  /** Subtracts sources from..from+size-1 times {@link #high} and {@link #low}, and reduces. */
  abstract void gatherBatch(int target, int[] sources, int from, int size);

  final double toLane(Coefficients values, int position) {
    return reduce(values.limbs()[position]);
  }

  final boolean fromLane(double lane, Coefficients values, int position) {
    int signed = (int) lane;
    values.limbs()[position] = signed + ((signed >> 31) & (int) prime);
    return signed != 0;
  }

  final double reduce(double value) {
    return value - (value * reciprocal + ROUNDER - ROUNDER) * prime;
  }
}
