package dev.staircase.linear;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Floating lanes on the Vector API, in strips of eight vectors whose sums stay in registers. */
final class VectorLaneBlock extends FloatingLaneBlock {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();
  private static final int STRIP = 8 * WIDTH;
  private static final int LANES = 64;

  /** G1 starts a large array on a cache line, and its 16-byte header leaves six doubles of it. */
  private static final int HIGH_SUMS = 6;

  // The sums pass through memory to keep each method small: past its inlining budget C2 boxes
  // vectors.
  private static final int LOW_SUMS = HIGH_SUMS + STRIP;
  private static final int FIRST_CELL = LOW_SUMS + STRIP;

  private static final int SMALL_LENGTH = 1 << 15;

  /** Large for G1 is half a region, and the heap has 2048 regions, or fewer than twice as large. */
  private static final int LARGE_LENGTH =
      (int) Math.min(1 << 21, Runtime.getRuntime().maxMemory() / 2048 / Double.BYTES);

  private double[] data = {};

  private VectorLaneBlock(long prime) {
    super(prime, LANES);
  }

  /** Found by name, through {@link VectorSupport}. */
  public static final class Factory implements VectorBlocks {
    @Override
    public LaneBlock create(long prime) {
      return new VectorLaneBlock(prime);
    }

    @Override
    public boolean isAccelerated() {
      return WIDTH >= ("aarch64".equals(System.getProperty("os.arch")) ? 2 : 4)
          && JvmFlags.hasFusedMultiplyAdd();
    }
  }

  @Override
  boolean inherit(LaneBlock spent) {
    if (data.length == 0 && spent instanceof VectorLaneBlock other) {
      data = other.data;
      return true;
    }
    return false;
  }

  @Override
  int lanesFor(int rows) {
    return (rows + STRIP - 1) / STRIP * STRIP;
  }

  @Override
  int reserve(int cellCount) {
    if (data.length < start(cellCount)) {
      data =
          Arrays.copyOf(
              data,
              start(cellCount) < SMALL_LENGTH
                  ? start(cellCount)
                  : Math.max(start(cellCount), LARGE_LENGTH));
    }
    return (data.length - start(0)) / lanes;
  }

  private int start(int cell) {
    return FIRST_CELL + cell * lanes;
  }

  @Override
  void erase(int cell) {
    for (int at = start(cell); at < start(cell + 1); at += WIDTH) {
      DoubleVector.zero(SPECIES).intoArray(data, at);
    }
  }

  @Override
  boolean isSurelyZero(int cell) {
    for (int at = start(cell); at < start(cell + 1); at += WIDTH) {
      if (!DoubleVector.fromArray(SPECIES, data, at).eq(DoubleVector.zero(SPECIES)).allTrue()) {
        return false;
      }
    }
    return true;
  }

  @Override
  void write(int cell, int lane, Coefficients values, int position) {
    data[start(cell) + lane] = toLane(values, position);
  }

  @Override
  boolean read(int cell, int lane, Coefficients values, int position) {
    return fromLane(data[start(cell) + lane], values, position);
  }

  @Override
  void gatherBatch(int target, long[] terms, int from, int to, int[] residues) {
    for (int strip = 0; strip < lanes; strip += STRIP) {
      if (split) {
        sumSplit(terms, from, to, residues, FIRST_CELL + strip);
        subtractSplitSums(start(target) + strip);
      } else {
        sumWhole(terms, from, to, residues, FIRST_CELL + strip);
        subtractWholeSums(start(target) + strip);
      }
    }
  }

  private void sumSplit(long[] terms, int from, int to, int[] residues, int offset) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector high0 = zero;
    DoubleVector low0 = zero;
    DoubleVector high1 = zero;
    DoubleVector low1 = zero;
    DoubleVector high2 = zero;
    DoubleVector low2 = zero;
    DoubleVector high3 = zero;
    DoubleVector low3 = zero;
    DoubleVector high4 = zero;
    DoubleVector low4 = zero;
    DoubleVector high5 = zero;
    DoubleVector low5 = zero;
    DoubleVector high6 = zero;
    DoubleVector low6 = zero;
    DoubleVector high7 = zero;
    DoubleVector low7 = zero;
    for (int k = from; k < to; k++) {
      int at = offset + cellOf(terms[k]) * lanes;
      int residue = residues[positionOf(terms[k])];
      DoubleVector high = DoubleVector.broadcast(SPECIES, (double) (residue >>> SPLIT_BITS));
      DoubleVector low = DoubleVector.broadcast(SPECIES, (double) (residue & LOW_MASK));
      DoubleVector x = DoubleVector.fromArray(SPECIES, data, at);
      high0 = x.fma(high, high0);
      low0 = x.fma(low, low0);
      x = DoubleVector.fromArray(SPECIES, data, at + WIDTH);
      high1 = x.fma(high, high1);
      low1 = x.fma(low, low1);
      x = DoubleVector.fromArray(SPECIES, data, at + 2 * WIDTH);
      high2 = x.fma(high, high2);
      low2 = x.fma(low, low2);
      x = DoubleVector.fromArray(SPECIES, data, at + 3 * WIDTH);
      high3 = x.fma(high, high3);
      low3 = x.fma(low, low3);
      x = DoubleVector.fromArray(SPECIES, data, at + 4 * WIDTH);
      high4 = x.fma(high, high4);
      low4 = x.fma(low, low4);
      x = DoubleVector.fromArray(SPECIES, data, at + 5 * WIDTH);
      high5 = x.fma(high, high5);
      low5 = x.fma(low, low5);
      x = DoubleVector.fromArray(SPECIES, data, at + 6 * WIDTH);
      high6 = x.fma(high, high6);
      low6 = x.fma(low, low6);
      x = DoubleVector.fromArray(SPECIES, data, at + 7 * WIDTH);
      high7 = x.fma(high, high7);
      low7 = x.fma(low, low7);
    }
    high0.intoArray(data, HIGH_SUMS);
    low0.intoArray(data, LOW_SUMS);
    high1.intoArray(data, HIGH_SUMS + WIDTH);
    low1.intoArray(data, LOW_SUMS + WIDTH);
    high2.intoArray(data, HIGH_SUMS + 2 * WIDTH);
    low2.intoArray(data, LOW_SUMS + 2 * WIDTH);
    high3.intoArray(data, HIGH_SUMS + 3 * WIDTH);
    low3.intoArray(data, LOW_SUMS + 3 * WIDTH);
    high4.intoArray(data, HIGH_SUMS + 4 * WIDTH);
    low4.intoArray(data, LOW_SUMS + 4 * WIDTH);
    high5.intoArray(data, HIGH_SUMS + 5 * WIDTH);
    low5.intoArray(data, LOW_SUMS + 5 * WIDTH);
    high6.intoArray(data, HIGH_SUMS + 6 * WIDTH);
    low6.intoArray(data, LOW_SUMS + 6 * WIDTH);
    high7.intoArray(data, HIGH_SUMS + 7 * WIDTH);
    low7.intoArray(data, LOW_SUMS + 7 * WIDTH);
  }

  private void sumWhole(long[] terms, int from, int to, int[] residues, int offset) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector sum0 = zero;
    DoubleVector sum1 = zero;
    DoubleVector sum2 = zero;
    DoubleVector sum3 = zero;
    DoubleVector sum4 = zero;
    DoubleVector sum5 = zero;
    DoubleVector sum6 = zero;
    DoubleVector sum7 = zero;
    for (int k = from; k < to; k++) {
      int at = offset + cellOf(terms[k]) * lanes;
      DoubleVector factor =
          DoubleVector.broadcast(SPECIES, (double) residues[positionOf(terms[k])]);
      sum0 = DoubleVector.fromArray(SPECIES, data, at).fma(factor, sum0);
      sum1 = DoubleVector.fromArray(SPECIES, data, at + WIDTH).fma(factor, sum1);
      sum2 = DoubleVector.fromArray(SPECIES, data, at + 2 * WIDTH).fma(factor, sum2);
      sum3 = DoubleVector.fromArray(SPECIES, data, at + 3 * WIDTH).fma(factor, sum3);
      sum4 = DoubleVector.fromArray(SPECIES, data, at + 4 * WIDTH).fma(factor, sum4);
      sum5 = DoubleVector.fromArray(SPECIES, data, at + 5 * WIDTH).fma(factor, sum5);
      sum6 = DoubleVector.fromArray(SPECIES, data, at + 6 * WIDTH).fma(factor, sum6);
      sum7 = DoubleVector.fromArray(SPECIES, data, at + 7 * WIDTH).fma(factor, sum7);
    }
    sum0.intoArray(data, LOW_SUMS);
    sum1.intoArray(data, LOW_SUMS + WIDTH);
    sum2.intoArray(data, LOW_SUMS + 2 * WIDTH);
    sum3.intoArray(data, LOW_SUMS + 3 * WIDTH);
    sum4.intoArray(data, LOW_SUMS + 4 * WIDTH);
    sum5.intoArray(data, LOW_SUMS + 5 * WIDTH);
    sum6.intoArray(data, LOW_SUMS + 6 * WIDTH);
    sum7.intoArray(data, LOW_SUMS + 7 * WIDTH);
  }

  private void subtractSplitSums(int at) {
    DoubleVector scale = DoubleVector.broadcast(SPECIES, SPLIT);
    for (int lane = 0; lane < STRIP; lane += WIDTH) {
      DoubleVector sum = reduce(load(HIGH_SUMS + lane)).fma(scale, load(LOW_SUMS + lane));
      reduce(load(at + lane).sub(sum)).intoArray(data, at + lane);
    }
  }

  private void subtractWholeSums(int at) {
    for (int lane = 0; lane < STRIP; lane += WIDTH) {
      reduce(load(at + lane).sub(load(LOW_SUMS + lane))).intoArray(data, at + lane);
    }
  }

  private DoubleVector load(int at) {
    return DoubleVector.fromArray(SPECIES, data, at);
  }

  private DoubleVector reduce(DoubleVector value) {
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
    DoubleVector quotient =
        value.fma(DoubleVector.broadcast(SPECIES, reciprocal), rounder).sub(rounder);
    return quotient.fma(DoubleVector.broadcast(SPECIES, -prime), value);
  }
}
