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
  static final int SPLIT_BITS = 16;
  static final int LOW_MASK = (1 << SPLIT_BITS) - 1;
  static final double SPLIT = 1 << SPLIT_BITS;

  /** Adding and then subtracting this rounds a double below 2^51 to an integer. */
  static final double ROUNDER = 0x1.8p52;

  final double prime;
  final double reciprocal;
  final boolean split;
  private final int wholePrime;

  FloatingLaneBlock(long prime, int maxLanes) {
    super(maxLanes);
    wholePrime = (int) prime;
    this.prime = wholePrime;
    reciprocal = 1 / this.prime;
    split = prime >= 1 << 23;
  }

  @Override
  final void gather(int target, long[] terms, int count, Coefficients values) {
    for (int from = 0; from < count; from += BATCH) {
      gatherBatch(target, terms, from, Math.min(count, from + BATCH), values.limbs());
    }
  }

  /** Subtracts terms from..to-1, and reduces. */
  abstract void gatherBatch(int target, long[] terms, int from, int to, int[] residues);

  final double toLane(Coefficients values, int position) {
    int residue = values.limbs()[position];
    return residue - ((((wholePrime >> 1) - residue) >> 31) & wholePrime);
  }

  final boolean fromLane(double lane, Coefficients values, int position) {
    int signed = (int) lane;
    values.limbs()[position] = signed + ((signed >> 31) & wholePrime);
    return signed != 0;
  }
}
