package dev.staircase.kernel;

import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.scalar.SmallField;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The loops over packed monomials, for any layout and field.
 *
 * <p>A generated ring overrides them with its words unrolled and its masks and modulus as
 * constants. The runtime calls a kernel once a row, so the call costs little however many rings are
 * loaded. For the same reason no loop here calls a method that can be overridden. A monomial is
 * given as an array and an index; see {@link Layout}.
 */
public class Kernel {
  /** 2^64 divided by the golden ratio. */
  public static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final Layout layout;
  private final Field field;
  private final @Nullable Modulus modulus;
  private final int words;
  private final long[] guards;
  private final long[] flips;
  private volatile @Nullable Kernel wider;

  public Kernel(Layout layout, Field field) {
    this.layout = layout;
    this.field = field;
    modulus = field.isWordSize() ? Modulus.of(field) : null;
    words = layout.words();
    guards = new long[words];
    flips = new long[words];
    Arrays.setAll(guards, layout::guards);
    Arrays.setAll(flips, layout::flips);
  }

  public final Layout layout() {
    return layout;
  }

  public final Field field() {
    return field;
  }

  /** The arithmetic of a word-size field. */
  public final Modulus modulus() {
    return modulus != null ? modulus : Modulus.of(field);
  }

  /** The general kernel with fields at least twice as wide, or the widest. */
  public final Kernel wider() {
    if (layout.bits() == Layout.WIDEST) {
      throw new LimitExceededException(
          "an exponent or a degree is past the limit of " + layout.maxValue());
    }
    Kernel kernel = wider;
    if (kernel == null) {
      kernel = new Kernel(layout.wider(), field);
      wider = kernel;
    }
    return kernel;
  }

  /** Throws unless these guard bits of a product are all clear. */
  protected static void requireClear(long guardBits) {
    if (guardBits != 0) {
      throw new ExponentOverflow();
    }
  }

  /** Negative, zero or positive, as the first monomial is smaller, equal or larger. */
  public int compare(long[] a, int i, long[] b, int j) {
    return order(a, i * words, b, j * words);
  }

  public boolean divides(long[] a, int i, long[] b, int j) {
    return isDivisor(a, i * words, b, j * words);
  }

  public void multiply(long[] a, int i, long[] b, int j, long[] out, int k) {
    for (int w = 0; w < words; w++) {
      long product = a[i * words + w] + b[j * words + w];
      requireClear(product & guards[w]);
      out[k * words + w] = product;
    }
  }

  public long hash(long[] a, int i) {
    long hash = 0;
    for (int w = 0; w < words; w++) {
      hash = (hash + a[i * words + w]) * HASH_MULTIPLIER;
    }
    return hash;
  }

  /** Writes the lcm of b with each of the first {@code count} monomials of a. */
  public void lcms(long[] a, int count, long[] b, int j, long[] out) {
    int valueBits = layout.bits() - 1;
    for (int i = 0; i < count; i++) {
      for (int w = 0; w < words; w++) {
        long difference = (a[i * words + w] | guards[w]) - b[j * words + w];
        // A guard survives where a is the larger, and is then spread over its field.
        long larger = difference & guards[w];
        out[i * words + w] = b[j * words + w] + (difference & (larger - (larger >>> valueBits)));
      }
      layout.restoreDegrees(out, i);
    }
  }

  /** The first of the candidates in from..to-1 that divides b, or -1. */
  public int findDivisor(long[] candidates, int from, int to, long[] b, int j) {
    return firstDivisor(candidates, from, to, b, j * words);
  }

  /** The first of the candidates in from..to-1 that b divides, or -1. */
  public int findMultiple(long[] candidates, int from, int to, long[] b, int j) {
    long first = b[j * words];
    for (int i = from; i < to; i++) {
      if (((candidates[i * words] - first) & guards[0]) == 0
          && isDivisor(b, j * words, candidates, i * words)) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Merges two decreasing arrays: writes the place of each monomial, and returns how many differ.
   */
  public int merge(long[] a, long[] b, int[] placesOfA, int[] placesOfB) {
    int place = 0;
    for (int i = 0, j = 0; i < placesOfA.length || j < placesOfB.length; place++) {
      int sign =
          i == placesOfA.length
              ? -1
              : j == placesOfB.length ? 1 : order(a, i * words, b, j * words);
      if (sign >= 0) {
        placesOfA[i++] = place;
      }
      if (sign <= 0) {
        placesOfB[j++] = place;
      }
    }
    return place;
  }

  /**
   * Enters the factor times monomials from..to-1 of the row into the table, and writes their
   * numbers from {@code offset} on.
   */
  public void internProducts(
      MonomialTable table, long[] row, int from, int to, long[] factor, int[] ids, int offset) {
    table.reserve(to - from);
    if (words == 1) {
      internOneWord(table, row, from, to, factor, ids, offset - from);
    } else if (words == 2) {
      internTwoWords(table, row, from, to, factor, ids, offset - from);
    } else {
      for (int i = from; i < to; i++) {
        ids[offset + i - from] = internProduct(table, row, i * words, factor);
      }
    }
  }

  /** Most products are in their first slot already, and those need no loop. */
  private void internOneWord(
      MonomialTable table, long[] row, int from, int to, long[] factor, int[] ids, int offset) {
    int[] slots = table.slots();
    long[] known = table.monomials();
    int shift = table.shift();
    long only = factor[0];
    for (int i = from; i < to; i++) {
      long product = row[i] + only;
      int id = slots[(int) ((product * HASH_MULTIPLIER) >>> shift)] - 1;
      ids[offset + i] = id >= 0 && known[id] == product ? id : internProduct(table, row, i, factor);
    }
  }

  private void internTwoWords(
      MonomialTable table, long[] row, int from, int to, long[] factor, int[] ids, int offset) {
    int[] slots = table.slots();
    long[] known = table.monomials();
    int shift = table.shift();
    for (int i = from; i < to; i++) {
      long first = row[2 * i] + factor[0];
      long second = row[2 * i + 1] + factor[1];
      int id = slots[(int) (((first * HASH_MULTIPLIER + second) * HASH_MULTIPLIER) >>> shift)] - 1;
      boolean isThere = id >= 0 && ((known[2 * id] ^ first) | (known[2 * id + 1] ^ second)) == 0;
      ids[offset + i] = isThere ? id : internProduct(table, row, 2 * i, factor);
    }
  }

  /**
   * Adds scale times factor times the terms of a row, from one of them on. Word-size fields only.
   */
  public void addMultiple(
      Accumulator sum, long[] row, long[] residues, int from, long[] factor, long scale) {
    sum.reserve(residues.length - from);
    MonomialTable table = sum.table();
    long[] sums = sum.sums();
    int known = table.size();
    Modulus arithmetic = modulus();
    boolean narrow = arithmetic.isNarrow();
    long bound = narrow ? arithmetic.prime() * arithmetic.prime() : arithmetic.prime();
    long multiplier = narrow ? scale : arithmetic.toMontgomery(scale);
    for (int i = from; i < residues.length; i++) {
      int id = internProduct(table, row, i * words, factor);
      long product =
          narrow ? multiplier * residues[i] : arithmetic.montgomeryProduct(multiplier, residues[i]);
      long excess = sums[id] - bound + product;
      sums[id] = excess + ((excess >> 63) & bound);
    }
    push(sum, known);
  }

  /** As {@link #addMultiple}, for the codes of a small finite field. */
  public void addCodeMultiple(
      Accumulator sum, long[] row, long[] codes, int from, long[] factor, long scale) {
    sum.reserve(codes.length - from);
    SmallField tables = (SmallField) field;
    long[] sums = sum.sums();
    int known = sum.table().size();
    for (int i = from; i < codes.length; i++) {
      int id = internProduct(sum.table(), row, i * words, factor);
      sums[id] = tables.add(sums[id], tables.multiply(scale, codes[i]));
    }
    push(sum, known);
  }

  /** As {@link #nextReducible}, for codes, which are always reduced. */
  public int nextReducibleCode(Accumulator sum, long[] leads, int count) {
    while (sum.heapSize() > 0) {
      sum.setCurrent(pop(sum));
      if (sum.sums()[sum.current()] != 0) {
        int divisor = firstDivisor(leads, 0, count, sum.table().monomials(), sum.current() * words);
        if (divisor >= 0) {
          return divisor;
        }
        sum.keep(sum.current());
      }
    }
    return -1;
  }

  /** The logarithm of each code of a small finite field. */
  protected final int[] logs() {
    return ((SmallField) field).logs();
  }

  /** The code for each sum of two logarithms. */
  protected final int[] powers() {
    return ((SmallField) field).powers();
  }

  protected final long addCodes(long a, long b) {
    return ((SmallField) field).add(a, b);
  }

  /** Puts the monomials of the table, from this number on, on the heap. */
  public void enqueue(Accumulator sum, int from) {
    push(sum, from);
  }

  /** Takes the largest monomial from a heap that is not empty. */
  public int dequeue(Accumulator sum) {
    return pop(sum);
  }

  /**
   * Moves terms from the heap to the remainder until one of the leads divides one, which becomes
   * the current term, reduced. Returns that lead, or -1 at the end. Word-size fields only.
   */
  public int nextReducible(Accumulator sum, long[] leads, int count) {
    Modulus arithmetic = modulus();
    long[] sums = sum.sums();
    while (sum.heapSize() > 0) {
      int id = pop(sum);
      sums[id] = arithmetic.reduce(sums[id]);
      if (sums[id] != 0) {
        int divisor = firstDivisor(leads, 0, count, sum.table().monomials(), id * words);
        if (divisor >= 0) {
          sum.setCurrent(id);
          return divisor;
        }
        sum.keep(id);
      }
    }
    return -1;
  }

  private int order(long[] a, int at, long[] b, int bt) {
    int w = 0;
    while (w < words - 1 && a[at + w] == b[bt + w]) {
      w++;
    }
    return Long.compare(a[at + w] ^ flips[w], b[bt + w] ^ flips[w]);
  }

  /** 1 if the first is smaller, and else 0. Up to two words it is a borrow, with no branch. */
  private int less(long[] monomials, int at, int bt) {
    if (words > 2) {
      return order(monomials, at, monomials, bt) >>> 31;
    }
    int last = words - 1;
    long low = (monomials[at + last] ^ flips[last]) - (monomials[bt + last] ^ flips[last]);
    return (int) (((monomials[at] ^ flips[0]) - (monomials[bt] ^ flips[0]) + (low >> 63)) >>> 63);
  }

  private boolean isDivisor(long[] a, int at, long[] b, int bt) {
    for (int w = 0; w < words; w++) {
      if (((b[bt + w] - a[at + w]) & guards[w]) != 0) {
        return false;
      }
    }
    return true;
  }

  private int firstDivisor(long[] candidates, int from, int to, long[] b, int bt) {
    long first = b[bt];
    for (int i = from; i < to; i++) {
      if (((first - candidates[i * words]) & guards[0]) == 0
          && isDivisor(candidates, i * words, b, bt)) {
        return i;
      }
    }
    return -1;
  }

  private int internProduct(MonomialTable table, long[] row, int at, long[] factor) {
    int[] slots = table.slots();
    long[] monomials = table.monomials();
    long hash = 0;
    int w = 0;
    // C2 wraps a counted loop in set-up code that costs more than these few words do.
    do {
      hash = (hash + row[at + w] + factor[w]) * HASH_MULTIPLIER;
    } while (++w != words);
    for (int slot = (int) (hash >>> table.shift()); ; slot = (slot + 1) & (slots.length - 1)) {
      int id = slots[slot] - 1;
      if (id < 0) {
        return insertProduct(table, slot, row, at, factor);
      }
      w = 0;
      while (monomials[id * words + w] == row[at + w] + factor[w]) {
        if (++w == words) {
          return id;
        }
      }
    }
  }

  private int insertProduct(MonomialTable table, int slot, long[] row, int at, long[] factor) {
    int id = table.size();
    for (int w = 0; w < words; w++) {
      long product = row[at + w] + factor[w];
      requireClear(product & guards[w]);
      table.monomials()[id * words + w] = product;
    }
    table.slots()[slot] = id + 1;
    table.setSize(id + 1);
    return id;
  }

  private void push(Accumulator sum, int from) {
    long[] monomials = sum.table().monomials();
    int[] heap = sum.heap();
    int size = sum.heapSize();
    for (int id = from; id < sum.table().size(); id++) {
      siftUp(heap, size++, id, monomials);
    }
    sum.setHeapSize(size);
  }

  /** Floyd's deletion: the hole sinks to a leaf, where the last entry most likely belongs. */
  private int pop(Accumulator sum) {
    long[] monomials = sum.table().monomials();
    int[] heap = sum.heap();
    int size = sum.heapSize() - 1;
    int top = heap[0];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += less(monomials, heap[child] * words, heap[child + 1] * words);
      heap[hole] = heap[child];
      hole = child;
    }
    siftUp(heap, hole, heap[size], monomials);
    sum.setHeapSize(size);
    return top;
  }

  private void siftUp(int[] heap, int start, int id, long[] monomials) {
    int hole = start;
    while (hole > 0 && less(monomials, heap[(hole - 1) >> 1] * words, id * words) != 0) {
      heap[hole] = heap[(hole - 1) >> 1];
      hole = (hole - 1) >> 1;
    }
    heap[hole] = id;
  }
}
