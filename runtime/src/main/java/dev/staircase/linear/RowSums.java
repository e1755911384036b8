package dev.staircase.linear;

import dev.staircase.field.Modulus;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Linear combinations of the same dense rows, modulo a prime below 2^31. They are bound by the
 * speed of memory, so a residue is kept in an int and made a double on the way. For one thread.
 */
public final class RowSums {
  private static final int AT_ONCE = 4;

  /** No vector has more lanes. */
  private static final int PADDING = 32;

  private static final int LEAST_ROWS = 24;

  private final Arithmetic arithmetic;
  private final int prime;
  private final int length;
  private final int[][] rows;

  /** Where the zeros begin with which each row ends. */
  private final int[] ends;

  private final int[][] pending = new int[AT_ONCE][];
  private final double[] factors = new double[2 * AT_ONCE];
  private final double[] high;
  private final double[] low;
  private int count;
  private int pendingEnd;

  interface Arithmetic {
    /**
     * Adds, up to an end, to the high sums row k times factor 2k, and to the low sums times factor
     * 2k + 1.
     */
    void add(int[][] rows, double[] factors, double[] high, double[] low, int end);
  }

  private RowSums(Arithmetic arithmetic, int prime, int count, int length) {
    this.arithmetic = arithmetic;
    this.prime = prime;
    this.length = length;
    high = new double[(length + PADDING - 1) / PADDING * PADDING];
    low = new double[high.length];
    rows = new int[count][];
    ends = new int[count];
  }

  /**
   * Room for so many rows, or null without the Vector API, or where it does not pay or cannot
   * serve.
   */
  public static @Nullable RowSums of(Modulus modulus, int count, int length) {
    boolean suits = modulus.isNarrow() && modulus.prime() != 2 && count >= LEAST_ROWS;
    Arithmetic arithmetic = suits ? VectorSupport.rowArithmetic(count, length) : null;
    return arithmetic == null
        ? null
        : new RowSums(arithmetic, (int) modulus.prime(), count, length);
  }

  public void set(int row, long[] residues) {
    int[] entries = new int[high.length];
    int end = residues.length;
    while (end > 0 && residues[end - 1] == 0) {
      end--;
    }
    for (int k = 0; k < end; k++) {
      int residue = (int) residues[k];
      entries[k] = residue - ((((prime >> 1) - residue) >> 31) & prime);
    }
    rows[row] = entries;
    ends[row] = end;
  }

  /** The sum of each row times its scale. */
  public long[] combine(long[] scales) {
    for (int i = 0; i < rows.length; i++) {
      add(i, scales[i]);
    }
    return drain();
  }

  /** Adds a multiple of a row to the sum in hand. */
  public void add(int row, long scale) {
    if (scale != 0) {
      int k = count++ % AT_ONCE;
      pending[k] = rows[row];
      pendingEnd = Math.max(pendingEnd, ends[row]);
      factors[2 * k] = (int) scale >>> FloatingCells.SPLIT_BITS;
      factors[2 * k + 1] = (char) scale;
      if (k == AT_ONCE - 1) {
        addPending();
      }
    }
  }

  private void addPending() {
    arithmetic.add(pending, factors, high, low, pendingEnd);
    pendingEnd = 0;
    if (count % FloatingCells.BATCH == 0) {
      reduce(high);
      reduce(low);
    }
  }

  /** Hands out that sum, and starts another. */
  public long[] drain() {
    if (count % AT_ONCE != 0) {
      Arrays.fill(pending, count % AT_ONCE, AT_ONCE, pending[0]);
      Arrays.fill(factors, 2 * (count % AT_ONCE), factors.length, 0);
      addPending();
    }
    count = 0;
    reduce(high);
    for (int k = 0; k < high.length; k++) {
      low[k] += FloatingCells.SPLIT * high[k];
    }
    reduce(low);
    long[] sum = new long[length];
    for (int k = 0; k < length; k++) {
      // A cast would test for overflow.
      int signed = (int) Double.doubleToRawLongBits(low[k] + FloatingCells.ROUNDER);
      sum[k] = (long) signed + ((signed >> 31) & prime);
    }
    Arrays.fill(high, 0);
    Arrays.fill(low, 0);
    return sum;
  }

  private void reduce(double[] sums) {
    double modulus = prime;
    double reciprocal = 1 / modulus;
    for (int k = 0; k < sums.length; k++) {
      sums[k] -= FloatingCells.nearest(sums[k] * reciprocal) * modulus;
    }
  }
}
