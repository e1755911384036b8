package dev.staircase.linear;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Floating lanes on the Vector API, in strips of four vectors whose sums stay in registers. */
final class VectorLaneBlock extends FloatingLaneBlock {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();
  private static final int STRIP = 4 * WIDTH;

  /** G1 starts a large array on a cache line, and its 16-byte header leaves six doubles of it. */
  private static final int ALIGNMENT = 6;

  private final double[] highSums = new double[STRIP];
  private final double[] lowSums = new double[STRIP];
  private double[] data = {};

  private VectorLaneBlock(long prime) {
    super(prime);
  }

  /** Found by name, through {@link VectorSupport}. */
  public static final class Factory implements VectorBlocks {
    @Override
    public LaneBlock create(long prime) {
      return new VectorLaneBlock(prime);
    }

    @Override
    public boolean isAccelerated() {
      // Without C2 the API is interpreted. On x86 only the machines with AVX2 are sure to have FMA.
      return WIDTH >= ("aarch64".equals(System.getProperty("os.arch")) ? 2 : 4)
          && !System.getProperty("java.vm.info", "").contains("emulated-client");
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
  int allocate(int slots, int rows) {
    int padded = (rows + STRIP - 1) / STRIP * STRIP;
    int length = ALIGNMENT + slots * padded;
    if (data.length < length) {
      data = new double[0];
      data = new double[length + length / 8];
    }
    return padded;
  }

  @Override
  void erase(int slot) {
    Arrays.fill(data, start(slot), start(slot + 1), 0);
  }

  private int start(int slot) {
    return ALIGNMENT + slot * lanes;
  }

  @Override
  void write(int slot, int lane, Coefficients values, int position) {
    data[start(slot) + lane] = toLane(values, position);
  }

  @Override
  boolean read(int slot, int lane, Coefficients values, int position) {
    return fromLane(data[start(slot) + lane], values, position);
  }

  @Override
  void gatherBatch(int target, int[] sources, int from, int size) {
    for (int strip = 0; strip < lanes; strip += STRIP) {
      if (split) {
        sumSplit(sources, from, size, ALIGNMENT + strip);
        subtractSplitSums(start(target) + strip);
      } else {
        sumWhole(sources, from, size, ALIGNMENT + strip);
        subtractWholeSums(start(target) + strip);
      }
    }
  }

  // The sums pass through memory to keep each method small: past its inlining budget C2 boxes
  // vectors.
  private void sumSplit(int[] sources, int from, int size, int offset) {
    double[] x = data;
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector high0 = zero;
    DoubleVector high1 = zero;
    DoubleVector high2 = zero;
    DoubleVector high3 = zero;
    DoubleVector low0 = zero;
    DoubleVector low1 = zero;
    DoubleVector low2 = zero;
    DoubleVector low3 = zero;
    for (int k = 0; k < size; k++) {
      int at = offset + sources[from + k] * lanes;
      DoubleVector h = DoubleVector.broadcast(SPECIES, high[k]);
      DoubleVector l = DoubleVector.broadcast(SPECIES, low[k]);
      DoubleVector x0 = DoubleVector.fromArray(SPECIES, x, at);
      DoubleVector x1 = DoubleVector.fromArray(SPECIES, x, at + WIDTH);
      DoubleVector x2 = DoubleVector.fromArray(SPECIES, x, at + 2 * WIDTH);
      DoubleVector x3 = DoubleVector.fromArray(SPECIES, x, at + 3 * WIDTH);
      high0 = x0.fma(h, high0);
      high1 = x1.fma(h, high1);
      high2 = x2.fma(h, high2);
      high3 = x3.fma(h, high3);
      low0 = x0.fma(l, low0);
      low1 = x1.fma(l, low1);
      low2 = x2.fma(l, low2);
      low3 = x3.fma(l, low3);
    }
    high0.intoArray(highSums, 0);
    low0.intoArray(lowSums, 0);
    high1.intoArray(highSums, WIDTH);
    low1.intoArray(lowSums, WIDTH);
    high2.intoArray(highSums, 2 * WIDTH);
    low2.intoArray(lowSums, 2 * WIDTH);
    high3.intoArray(highSums, 3 * WIDTH);
    low3.intoArray(lowSums, 3 * WIDTH);
  }

  private void sumWhole(int[] sources, int from, int size, int offset) {
    double[] x = data;
    DoubleVector sum0 = DoubleVector.zero(SPECIES);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    for (int k = 0; k < size; k++) {
      int at = offset + sources[from + k] * lanes;
      DoubleVector factor = DoubleVector.broadcast(SPECIES, low[k]);
      sum0 = DoubleVector.fromArray(SPECIES, x, at).fma(factor, sum0);
      sum1 = DoubleVector.fromArray(SPECIES, x, at + WIDTH).fma(factor, sum1);
      sum2 = DoubleVector.fromArray(SPECIES, x, at + 2 * WIDTH).fma(factor, sum2);
      sum3 = DoubleVector.fromArray(SPECIES, x, at + 3 * WIDTH).fma(factor, sum3);
    }
    sum0.intoArray(lowSums, 0);
    sum1.intoArray(lowSums, WIDTH);
    sum2.intoArray(lowSums, 2 * WIDTH);
    sum3.intoArray(lowSums, 3 * WIDTH);
  }

  private void subtractSplitSums(int at) {
    DoubleVector scale = DoubleVector.broadcast(SPECIES, SPLIT);
    for (int lane = 0; lane < STRIP; lane += WIDTH) {
      DoubleVector upper = reduce(DoubleVector.fromArray(SPECIES, highSums, lane));
      DoubleVector sum = upper.fma(scale, DoubleVector.fromArray(SPECIES, lowSums, lane));
      reduce(DoubleVector.fromArray(SPECIES, data, at + lane).sub(sum)).intoArray(data, at + lane);
    }
  }

  private void subtractWholeSums(int at) {
    for (int lane = 0; lane < STRIP; lane += WIDTH) {
      DoubleVector sum = DoubleVector.fromArray(SPECIES, lowSums, lane);
      reduce(DoubleVector.fromArray(SPECIES, data, at + lane).sub(sum)).intoArray(data, at + lane);
    }
  }

  private DoubleVector reduce(DoubleVector value) {
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
    DoubleVector quotient =
        value.fma(DoubleVector.broadcast(SPECIES, reciprocal), rounder).sub(rounder);
    return quotient.fma(DoubleVector.broadcast(SPECIES, -prime), value);
  }
}
