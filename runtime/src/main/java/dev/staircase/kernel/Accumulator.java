package dev.staircase.kernel;

import java.util.Arrays;

/**
 * A polynomial under reduction: a table of its monomials, and a heap of those still to be looked
 * at.
 *
 * <p>Like terms meet in the table, so the heap sees each monomial once, however many rows hold it.
 * The heap is binary, starts at index 0 and has the largest monomial on top. Over a word-size field
 * {@link #sums} holds the coefficients, not negative and not yet reduced.
 */
public final class Accumulator {
  private final MonomialTable table;
  private long[] sums = {};
  private int[] heap = {};
  private int[] kept = {};
  private int heapSize;
  private int keptCount;
  private int current;

  public Accumulator(Kernel kernel) {
    table = new MonomialTable(kernel);
  }

  /** Makes room for this many more monomials. The arrays may be replaced. */
  public void reserve(int extra) {
    table.reserve(extra);
    if (sums.length < table.capacity()) {
      sums = Arrays.copyOf(sums, table.capacity());
      heap = Arrays.copyOf(heap, table.capacity());
      kept = Arrays.copyOf(kept, table.capacity());
    }
  }

  public void clear() {
    Arrays.fill(sums, 0, table.size(), 0);
    table.clear();
    heapSize = 0;
    keptCount = 0;
  }

  public MonomialTable table() {
    return table;
  }

  public long[] sums() {
    return sums;
  }

  public int[] heap() {
    return heap;
  }

  public int heapSize() {
    return heapSize;
  }

  public void setHeapSize(int heapSize) {
    this.heapSize = heapSize;
  }

  /** The monomial last taken from the heap. */
  public int current() {
    return current;
  }

  public void setCurrent(int id) {
    current = id;
  }

  /** Moves a monomial that has left the heap to the remainder. */
  public void keep(int id) {
    kept[keptCount++] = id;
  }

  /** Empties the remainder alone, for a caller that keeps the table. */
  public void forgetRemainder() {
    keptCount = 0;
  }

  /** The monomials of the remainder, largest first. */
  public int[] kept() {
    return kept;
  }

  public int keptCount() {
    return keptCount;
  }
}
