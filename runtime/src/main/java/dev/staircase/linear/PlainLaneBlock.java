package dev.staircase.linear;

import java.util.Arrays;

/**
 * Floating lanes in loops that the JIT vectorises by itself. It does so only if the loop body is
 * small and all arrays share one index, so each slot is an array of its own.
 */
final class PlainLaneBlock extends FloatingLaneBlock {
  private final int maxLanes;
  private double[][] slots = {};
  private double[] highSum = {};

  PlainLaneBlock(long prime, int maxLanes) {
    super(prime);
    this.maxLanes = maxLanes;
  }

  @Override
  public int maxLanes() {
    return maxLanes;
  }

  @Override
  int allocate(int slotCount, int rows) {
    if (slots.length < slotCount) {
      slots = Arrays.copyOf(slots, slotCount);
    }
    if (highSum.length < rows) {
      highSum = new double[rows];
    }
    return rows;
  }

  @Override
  void erase(int slot) {
    if (slots[slot] == null || slots[slot].length < lanes) {
      slots[slot] = new double[lanes];
    } else {
      Arrays.fill(slots[slot], 0, lanes, 0);
    }
  }

  @Override
  void write(int slot, int lane, Coefficients values, int position) {
    slots[slot][lane] = toLane(values, position);
  }

  @Override
  boolean read(int slot, int lane, Coefficients values, int position) {
    return fromLane(slots[slot][lane], values, position);
  }

  @Override
  void gatherBatch(int target, int[] sources, int from, int size) {
    double[] sum = slots[target];
    subtractAll(sum, low, sources, from, size);
    if (split) {
      subtractAll(highSum, high, sources, from, size);
      reduceAll(highSum, lanes);
      absorb(sum, highSum, lanes);
    }
    reduceAll(sum, lanes);
  }

  private void subtractAll(double[] sum, double[] factors, int[] sources, int from, int size) {
    int k = 0;
    for (; k + 4 <= size; k += 4) {
      int at = from + k;
      subtractFour(
          sum,
          factors,
          k,
          slots[sources[at]],
          slots[sources[at + 1]],
          slots[sources[at + 2]],
          slots[sources[at + 3]],
          lanes);
    }
    for (; k < size; k++) {
      subtractOne(sum, factors[k], slots[sources[from + k]], lanes);
    }
  }

  private static void subtractFour(
      double[] sum,
      double[] factors,
      int k,
      double[] w,
      double[] x,
      double[] y,
      double[] z,
      int lanes) {
    double a = factors[k];
    double b = factors[k + 1];
    double c = factors[k + 2];
    double d = factors[k + 3];
    for (int lane = 0; lane < lanes; lane++) {
      sum[lane] -= a * w[lane] + b * x[lane] + (c * y[lane] + d * z[lane]);
    }
  }

  private static void subtractOne(double[] sum, double factor, double[] x, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      sum[lane] -= factor * x[lane];
    }
  }

  private static void absorb(double[] sum, double[] upper, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      sum[lane] += SPLIT * upper[lane];
      upper[lane] = 0;
    }
  }

  private void reduceAll(double[] sum, int count) {
    for (int lane = 0; lane < count; lane++) {
      sum[lane] = reduce(sum[lane]);
    }
  }
}
