package dev.staircase.linear;

import java.util.Arrays;

/**
 * Cells in loops that the JIT vectorises by itself. It does so only if the loop body is small and
 * all arrays share one index, so each cell is an array of its own, and a long one.
 */
final class PlainCells extends FloatingCells {
  private double[][] data = {};
  private double[] highSum = {};
  private int lanes;

  @Override
  int leastLanes() {
    return 64;
  }

  @Override
  int setLanes(int rows, boolean split) {
    lanes = rows;
    if (highSum.length < lanes) {
      highSum = new double[lanes];
    }
    return lanes;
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
  void round(int cell) {
    double[] x = data[cell];
    for (int lane = 0; lane < lanes; lane++) {
      x[lane] = nearest(x[lane]);
    }
  }

  @Override
  boolean isZero(int cell) {
    double[] x = data[cell];
    for (int lane = 0; lane < lanes; lane++) {
      if (x[lane] != 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  double get(int cell, int lane) {
    return data[cell][lane];
  }

  @Override
  void set(int cell, int lane, double value) {
    data[cell][lane] = value;
  }

  @Override
  void add(int target, int[] sources, int shift, double[] factors, int count, double prime) {
    addAll(data[target], sources, shift, factors, count);
    reduce(data[target], prime);
  }

  @Override
  void addSplit(int target, int[] sources, double[] high, double[] low, int count, double prime) {
    addAll(highSum, sources, 0, high, count);
    absorbHighSum(data[target], prime);
    add(target, sources, 0, low, count, prime);
  }

  private void addAll(double[] sum, int[] sources, int shift, double[] factors, int count) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      addFour(sum, sources, shift, factors, k);
    }
    for (; k < count; k++) {
      addOne(sum, factors[k], data[sources[k] + shift]);
    }
  }

  private void addFour(double[] sum, int[] sources, int shift, double[] factors, int k) {
    double a = factors[k];
    double b = factors[k + 1];
    double c = factors[k + 2];
    double d = factors[k + 3];
    double[] w = data[sources[k] + shift];
    double[] x = data[sources[k + 1] + shift];
    double[] y = data[sources[k + 2] + shift];
    double[] z = data[sources[k + 3] + shift];
    for (int lane = 0; lane < lanes; lane++) {
      sum[lane] += a * w[lane] + b * x[lane] + (c * y[lane] + d * z[lane]);
    }
  }

  private void addOne(double[] sum, double factor, double[] x) {
    for (int lane = 0; lane < lanes; lane++) {
      sum[lane] += factor * x[lane];
    }
  }

  private void absorbHighSum(double[] sum, double prime) {
    double reciprocal = 1 / prime;
    for (int lane = 0; lane < lanes; lane++) {
      sum[lane] += SPLIT * (highSum[lane] - nearest(highSum[lane] * reciprocal) * prime);
      highSum[lane] = 0;
    }
  }

  private void reduce(double[] sum, double prime) {
    double reciprocal = 1 / prime;
    for (int lane = 0; lane < lanes; lane++) {
      sum[lane] -= nearest(sum[lane] * reciprocal) * prime;
    }
  }
}
