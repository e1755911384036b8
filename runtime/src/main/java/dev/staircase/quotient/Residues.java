package dev.staircase.quotient;

import dev.staircase.field.Modulus;
import java.util.Arrays;
import java.util.Random;

/**
 * Dense vectors modulo a word-size prime.
 *
 * <p>Below 2^31, products are summed without reduction in two words: one holds the sum modulo 2^64,
 * and one the sum of the upper halves.
 */
public final class Residues {
  private static final int HALF = 32;

  private Residues() {}

  /** The sum of the first {@code count} rows, each times its scale. */
  public static long[] combine(
      Modulus modulus, long[] scales, long[][] rows, int count, int length) {
    long[] sums = new long[length];
    if (!modulus.isNarrow()) {
      for (int i = 0; i < count; i++) {
        subtractMultiple(modulus, sums, modulus.negate(scales[i]), rows[i], length);
      }
      return sums;
    }
    long[] uppers = new long[length];
    int waiting = -1;
    for (int i = 0; i < count; i++) {
      if (scales[i] != 0 && waiting < 0) {
        waiting = i;
      } else if (scales[i] != 0) {
        addTwo(sums, uppers, scales[waiting], rows[waiting], scales[i], rows[i]);
        waiting = -1;
      }
    }
    if (waiting >= 0) {
      addTwo(sums, uppers, scales[waiting], rows[waiting], 0, rows[waiting]);
    }
    reduceAll(modulus, sums, uppers);
    return sums;
  }

  /** Folds the bits from 2^32 and from 2^63 on into one word, so that one reduction is enough. */
  private static void reduceAll(Modulus modulus, long[] sums, long[] uppers) {
    long middle = modulus.reduce(1L << HALF);
    long top = modulus.reduce(middle << (HALF - 1));
    for (int k = 0; k < sums.length; k++) {
      long upper = uppers[k];
      long lowers = sums[k] - (upper << HALF);
      sums[k] =
          modulus.reduce(
              lowers + (upper & Integer.MAX_VALUE) * middle + (upper >>> (HALF - 1)) * top);
    }
  }

  // With more than two rows the body is too large for HotSpot to vectorise.
  private static void addTwo(long[] sums, long[] uppers, long a, long[] x, long b, long[] y) {
    for (int k = 0; k < sums.length; k++) {
      long sum = a * x[k] + b * y[k];
      sums[k] += sum;
      uppers[k] += sum >>> HALF;
    }
  }

  private static long reduce(Modulus modulus, long sum, long uppers) {
    long lowers = sum - (uppers << HALF);
    long upper = modulus.reduce(uppers + (lowers >>> HALF));
    return modulus.reduce(upper << HALF | (lowers & 0xFFFF_FFFFL));
  }

  public static long dot(Modulus modulus, long[] a, long[] b, int length) {
    return dot(modulus, a, 0, b, 0, 1, length);
  }

  /** The sum of a[i + k] * b[j + k * step] for k below the length. */
  public static long dot(Modulus modulus, long[] a, int i, long[] b, int j, int step, int length) {
    long sum = 0;
    if (!modulus.isNarrow()) {
      for (int k = 0; k < length; k++) {
        sum = modulus.add(sum, modulus.multiply(a[i + k], b[j + k * step]));
      }
      return sum;
    }
    long uppers = 0;
    for (int k = 0; k < length; k++) {
      long product = a[i + k] * b[j + k * step];
      sum += product;
      uppers += product >>> HALF;
    }
    return reduce(modulus, sum, uppers);
  }

  /** For each place, the sum of a[i] * b[j] over the pairs that a symmetric table sends there. */
  static long[] convolve(Modulus modulus, long[] a, long[] b, int[][] places, int count) {
    long[] sums = new long[count];
    long[] uppers = new long[count];
    for (int i = 0; i < a.length; i++) {
      int[] row = places[i];
      if (!modulus.isNarrow()) {
        for (int j = 0; j < b.length; j++) {
          sums[row[j]] = modulus.add(sums[row[j]], modulus.multiply(a[i], b[j]));
        }
        continue;
      }
      for (int j = 0; j <= i; j++) {
        long sum = a[i] * b[j] + (j < i ? a[j] * b[i] : 0);
        sums[row[j]] += sum;
        uppers[row[j]] += sum >>> HALF;
      }
    }
    if (modulus.isNarrow()) {
      reduceAll(modulus, sums, uppers);
    }
    return sums;
  }

  /** Subtracts scale times the first entries of the row from the target. */
  public static void subtractMultiple(
      Modulus modulus, long[] target, long scale, long[] row, int length) {
    for (int k = 0; k < length && scale != 0; k++) {
      target[k] = modulus.subtract(target[k], modulus.multiply(scale, row[k]));
    }
  }

  public static long[] scale(Modulus modulus, long[] vector, long factor) {
    long[] scaled = new long[vector.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = modulus.multiply(factor, vector[k]);
    }
    return scaled;
  }

  static long[] random(Modulus modulus, int length, Random random) {
    long[] vector = new long[length];
    Arrays.setAll(vector, k -> Math.floorMod(random.nextLong() >> 1, modulus.prime()));
    return vector;
  }

  public static long[] unit(int length, int index) {
    long[] unit = new long[length];
    unit[index] = 1;
    return unit;
  }
}
