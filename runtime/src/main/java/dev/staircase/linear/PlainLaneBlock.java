package dev.staircase.linear;

import java.util.Arrays;

/**
 * Floating lanes in loops that the JIT vectorises by itself. It does so only if the loop body is
 * small and all arrays share one index, so each cell is an array of its own, and a long one.
 */
final class PlainLaneBlock extends FloatingLaneBlock {
  private static final int LANES = 128;

  private final double[] high = new double[BATCH];
  private final double[] low = new double[BATCH];
  private final double[] highSum;
  private double[][] data = {};

  PlainLaneBlock(long prime) {
    super(prime, LANES);
    highSum = new double[maxLanes];
  }

  @Override
  int reserve(int cellCount) {
    if (data.length < cellCount) {
      data = Arrays.copyOf(data, cellCount);
    }
    return data.length;
  }

  @Override
  void erase(int cell) {
    if (data[cell] == null || data[cell].length < lanes) {
      data[cell] = new double[lanes];
    } else {
      Arrays.fill(data[cell], 0, lanes, 0);
    }
  }

  @Override
  void write(int cell, int lane, Coefficients values, int position) {
    data[cell][lane] = toLane(values, position);
  }

  @Override
  boolean read(int cell, int lane, Coefficients values, int position) {
    return fromLane(data[cell][lane], values, position);
  }

  @Override
  void gatherBatch(int target, long[] terms, int from, int to, int[] residues) {
    for (int k = from; k < to; k++) {
      int residue = residues[positionOf(terms[k])];
      high[k - from] = residue >>> SPLIT_BITS;
      low[k - from] = split ? residue & LOW_MASK : residue;
    }
    double[] sum = data[target];
    int k = from;
    for (; k + 4 <= to; k += 4) {
      subtractFour(sum, low, k - from, terms, k);
      if (split) {
        subtractFour(highSum, high, k - from, terms, k);
      }
    }
    for (; k < to; k++) {
      subtractOne(sum, low[k - from], terms[k]);
      if (split) {
        subtractOne(highSum, high[k - from], terms[k]);
      }
    }
    if (split) {
      absorbHighSum(sum);
    }
    for (int lane = 0; lane < lanes; lane++) {
      sum[lane] = reduce(sum[lane]);
    }
  }

  private void subtractFour(double[] sum, double[] factors, int first, long[] terms, int k) {
    double a = factors[first];
    double b = factors[first + 1];
    double c = factors[first + 2];
    double d = factors[first + 3];
    double[] w = data[cellOf(terms[k])];
    double[] x = data[cellOf(terms[k + 1])];
    double[] y = data[cellOf(terms[k + 2])];
    double[] z = data[cellOf(terms[k + 3])];
    for (int lane = 0; lane < lanes; lane++) {
      sum[lane] -= a * w[lane] + b * x[lane] + (c * y[lane] + d * z[lane]);
    }
  }

  private void subtractOne(double[] sum, double factor, long term) {
    double[] x = data[cellOf(term)];
    for (int lane = 0; lane < lanes; lane++) {
      sum[lane] -= factor * x[lane];
    }
  }

  private void absorbHighSum(double[] sum) {
    for (int lane = 0; lane < lanes; lane++) {
      sum[lane] += SPLIT * reduce(highSum[lane]);
      highSum[lane] = 0;
    }
  }

  private double reduce(double value) {
    return value - (value * reciprocal + ROUNDER - ROUNDER) * prime;
  }
}
