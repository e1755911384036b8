package dev.staircase.polynomial;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Modulus;
import dev.staircase.kernel.Accumulator;
import dev.staircase.kernel.Kernel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What one reduction over a word-size field leaves to the next, as in M4GB (Makarim and Stevens
 * 2017). The table keeps its monomials, and each reducible one the numbers of the multiple that
 * cancelled it, so a term costs no lookup. Known monomials are visited in a sorted list; only new
 * ones pass through the heap.
 */
final class RankedMultiples {
  private static final long MAX_BYTES = 64 << 20;
  private static final int BYTES_PER_ROW = 24;

  private final Kernel kernel;
  private final Modulus modulus;
  private final Accumulator terms;
  private final KnownDivisors divisors;
  private @Nullable Terms[] divisorOf = {};
  private int[][] multipleOf = {};
  private long bytes;
  private long maxBytes = allowance();
  private int[] scratch = {};

  // The known monomials, largest first, and how many of them this reduction has passed.
  private int[] ranked = {};
  private int rankedCount;
  private int passed;

  // The new monomials that have left the heap, and how many known ones are larger than each.
  private int[] arrivals = {};
  private int[] places = {};
  private int arrivalCount;
  private int placedTop = -1;
  private int placeOfTop;

  /** The accumulator is empty. */
  RankedMultiples(Kernel kernel, Accumulator terms) {
    this.kernel = kernel;
    this.terms = terms;
    modulus = kernel.modulus();
    divisors = new KnownDivisors(kernel, terms.table());
  }

  private static long allowance() {
    return Math.min(MAX_BYTES, Watchdog.current().memoryBudget() / 8);
  }

  /** Whether the table is small enough to keep. Its multiples stop growing by themselves. */
  boolean fits() {
    return terms.table().size() * Sum.bytesPerMonomial(kernel.layout()) <= maxBytes;
  }

  /** Adds scale times a monomial times the terms of f from this one on. */
  void add(Terms f, int from, long[] monomial, long scale) {
    if (scratch.length < f.size()) {
      scratch = new int[2 * f.size()];
    }
    intern(f, from, monomial, scratch);
    accumulate(scratch, f.residues(), from, scale);
  }

  /**
   * Adds scale times the tail of the multiple of a divisor that leads with the current monomial.
   */
  void addTail(Terms divisor, long[] factor, long scale) {
    int id = terms.current();
    if (id >= divisorOf.length) {
      divisorOf = Arrays.copyOf(divisorOf, terms.table().capacity());
      multipleOf = Arrays.copyOf(multipleOf, divisorOf.length);
    }
    if (!isSame(divisorOf[id], divisor)) {
      if (bytes > maxBytes) {
        add(divisor, 1, factor, scale);
        return;
      }
      bytes +=
          divisorOf[id] == null ? BYTES_PER_ROW : -(long) Integer.BYTES * multipleOf[id].length;
      bytes += (long) Integer.BYTES * divisor.size();
      multipleOf[id] = new int[divisor.size()];
      divisorOf[id] = divisor;
      intern(divisor, 1, factor, multipleOf[id]);
    }
    accumulate(multipleOf[id], divisor.residues(), 1, scale);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the terms would cost as much as the lookups.
  private static boolean isSame(@Nullable Terms known, Terms divisor) {
    return known == divisor;
  }

  private void intern(Terms f, int from, long[] monomial, int[] ids) {
    int known = terms.table().size();
    terms.reserve(f.size());
    kernel.internProducts(terms.table(), f.monomials(), from, f.size(), monomial, ids, from);
    kernel.enqueue(terms, known);
  }

  private void accumulate(int[] ids, long[] residues, int from, long scale) {
    long[] sums = terms.sums();
    if (modulus.isNarrow()) {
      long bound = modulus.prime() * modulus.prime();
      for (int i = from; i < residues.length; i++) {
        long excess = sums[ids[i]] - bound + scale * residues[i];
        sums[ids[i]] = excess + ((excess >> 63) & bound);
      }
    } else {
      long factor = modulus.toMontgomery(scale);
      for (int i = from; i < residues.length; i++) {
        sums[ids[i]] = modulus.add(sums[ids[i]], modulus.montgomeryProduct(factor, residues[i]));
      }
    }
  }

  /** As {@link Kernel#nextReducible}. */
  int nextReducible(long[] leads, int count) {
    long[] sums = terms.sums();
    for (int id; (id = takeLargest()) >= 0; ) {
      sums[id] = modulus.reduce(sums[id]);
      if (sums[id] != 0) {
        int divisor = divisors.find(leads, count, id);
        if (divisor >= 0) {
          terms.setCurrent(id);
          return divisor;
        }
        terms.keep(id);
      }
    }
    return -1;
  }

  /** The largest monomial not yet visited that may have a coefficient, or -1. */
  int takeLargest() {
    long[] sums = terms.sums();
    int end = terms.heapSize() == 0 ? rankedCount : placeOfTop();
    while (passed < end) {
      int id = ranked[passed++];
      if (sums[id] != 0) {
        return id;
      }
    }
    if (terms.heapSize() == 0) {
      return -1;
    }
    if (arrivalCount == arrivals.length) {
      arrivals = Arrays.copyOf(arrivals, 2 * arrivalCount + 16);
      places = Arrays.copyOf(places, arrivals.length);
    }
    places[arrivalCount] = end;
    arrivals[arrivalCount] = kernel.dequeue(terms);
    return arrivals[arrivalCount++];
  }

  private int placeOfTop() {
    int top = terms.heap()[0];
    if (top != placedTop) {
      long[] monomials = terms.table().monomials();
      int low = passed;
      for (int high = rankedCount; low < high; ) {
        int middle = (low + high) >>> 1;
        if (kernel.compare(monomials, ranked[middle], monomials, top) > 0) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      placedTop = top;
      placeOfTop = low;
    }
    return placeOfTop;
  }

  /** After a reduction that has visited every monomial: ranks the new ones, and empties the sum. */
  void finish() {
    if (ranked.length < rankedCount + arrivalCount) {
      ranked = Arrays.copyOf(ranked, 2 * (rankedCount + arrivalCount));
    }
    for (int i = arrivalCount - 1, end = rankedCount; i >= 0; end = places[i--]) {
      System.arraycopy(ranked, places[i], ranked, places[i] + i + 1, end - places[i]);
      ranked[places[i] + i] = arrivals[i];
    }
    rankedCount += arrivalCount;
    assert isTableRanked() : "the ranks are not all of the table, largest first";
    arrivalCount = 0;
    passed = 0;
    maxBytes = allowance();
    Arrays.fill(terms.sums(), 0, rankedCount, 0);
    terms.forgetRemainder();
  }

  private boolean isTableRanked() {
    for (int i = 1; i < rankedCount; i++) {
      if (!MonomialSort.isLarger(
          kernel.layout(), terms.table().monomials(), ranked[i - 1], ranked[i])) {
        return false;
      }
    }
    return rankedCount == terms.table().size();
  }
}
