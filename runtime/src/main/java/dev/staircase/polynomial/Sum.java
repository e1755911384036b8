package dev.staircase.polynomial;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Rational;
import dev.staircase.kernel.Accumulator;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.scalar.Extension;

/**
 * A polynomial that is built from multiples of others and then reduced, largest term first.
 *
 * <p>Add to it, reduce it, and {@link #drain} it; then it is empty and can be used again. All
 * polynomials are in the kernel's layout.
 */
public abstract sealed class Sum permits ResidueSum, LimbSum, FractionSum, ExtensionSum {
  private static final int BYTES_PER_MONOMIAL = 64;
  private static final int[] NO_IDS = {};

  final Kernel kernel;
  final Layout layout;
  final Accumulator terms;

  /** The monomial by which the next row is multiplied. */
  final long[] factor;

  /** For each term of the row that was {@linkplain #enter entered} last, its monomial's number. */
  int[] ids = NO_IDS;

  private final long[] one;
  private final int workBetweenPolls;
  private long effort;
  private long nextPoll;

  Sum(Kernel kernel, int workBetweenPolls) {
    this.kernel = kernel;
    this.workBetweenPolls = workBetweenPolls;
    layout = kernel.layout();
    terms = new Accumulator(kernel);
    factor = new long[layout.words()];
    one = new long[layout.words()];
  }

  public static Sum of(Kernel kernel) {
    if (kernel.field() instanceof Extension field) {
      return ExtensionSum.over(kernel, field);
    }
    if (kernel.field().isWordSize()) {
      return new ResidueSum(kernel);
    }
    return LimbSum.suits(kernel.field()) ? new LimbSum(kernel) : new FractionSum(kernel);
  }

  public final void add(Terms f) {
    addShifted(f, one);
  }

  /** Adds a polynomial times a monomial. */
  public abstract void addShifted(Terms f, long[] monomial);

  abstract void addProduct(Terms f, Terms g);

  /** Adds the S-polynomial of two monic polynomials whose leads have this lcm. */
  public final void addSPolynomial(Terms f, Terms g, long[] lcms, int index) {
    layout.divide(lcms, index, f.monomials(), 0, factor, 0);
    addShifted(f, factor);
    terms.setCurrent(takeLargest());
    cancel(g);
  }

  /**
   * Puts a monomial times the terms of f, from this one on, in the table and on the heap. Returns
   * the number of the first monomial that is new.
   */
  final int enter(Terms f, int from, long[] monomial) {
    int known = terms.table().size();
    terms.reserve(f.size());
    if (ids.length < terms.table().capacity()) {
      ids = new int[terms.table().capacity()];
    }
    kernel.internProducts(terms.table(), f.monomials(), from, f.size(), monomial, ids, from);
    kernel.enqueue(terms, known);
    return known;
  }

  /**
   * Makes a term current and returns the first lead that divides it, or keeps it and returns -1.
   */
  final int divisorOrKeep(int id, long[] leads, int count) {
    int divisor = kernel.findDivisor(leads, 0, count, terms.table().monomials(), id);
    if (divisor >= 0) {
      terms.setCurrent(id);
    } else {
      terms.keep(id);
    }
    return divisor;
  }

  int takeLargest() {
    return kernel.dequeue(terms);
  }

  /**
   * Moves terms to the remainder until one of the first {@code count} leads divides one, which
   * becomes the current term. Returns the first such lead, or -1 at the end. The caller then calls
   * {@link #cancel} or {@link #keep}. Searches are remembered, so leads that were given once must
   * not change in their array.
   */
  public abstract int nextReducible(long[] leads, int count);

  /** Subtracts the multiple of a monic polynomial that removes the current term. */
  public final void cancel(Terms divisor) {
    assert canCancel(divisor) : "the divisor is not monic, or does not divide the term";
    layout.divide(terms.table().monomials(), terms.current(), divisor.monomials(), 0, factor, 0);
    subtractTail(divisor);
  }

  private boolean canCancel(Terms divisor) {
    return divisor.isMonic()
        && kernel.divides(divisor.monomials(), 0, terms.table().monomials(), terms.current());
  }

  /** Subtracts the current coefficient times {@link #factor} times the tail of the divisor. */
  abstract void subtractTail(Terms divisor);

  /** Moves the current term to the remainder. */
  public final void keep() {
    terms.keep(terms.current());
  }

  public final void copyCurrentMonomial(long[] out) {
    layout.copy(terms.table().monomials(), terms.current(), out, 0);
  }

  public abstract Rational currentCoefficient();

  /** Adds the current coefficient, with other exponents, to a polynomial over the same field. */
  void addCurrentTo(TermsBuilder quotient, int[] exponents) {
    quotient.add(currentCoefficient(), exponents);
  }

  /** Whether no term has been moved to the remainder, so that the current one leads. */
  public final boolean isCurrentLeading() {
    return terms.keptCount() == 0;
  }

  /** Reduces every term, and drains. */
  public final Terms remainder(Divisors divisors) {
    for (int divisor; (divisor = nextReducible(divisors.leads(), divisors.size())) >= 0; ) {
      cancel(divisors.get(divisor));
    }
    return drain();
  }

  /** The remainder and the terms not yet looked at. */
  public final Terms drain() {
    assert isHeapOrdered() : "a monomial on the heap is above a larger one";
    // Every monomial is a multiple of 1, so this visits the terms one by one, and can be stopped.
    while (nextReducible(one, terms.heapSize() > workBetweenPolls ? 1 : 0) >= 0) {
      keep();
      spend(1);
    }
    long[] monomials = new long[terms.keptCount() * layout.words()];
    for (int term = 0; term < terms.keptCount(); term++) {
      layout.copy(terms.table().monomials(), terms.kept()[term], monomials, term);
    }
    Terms result = takeCoefficients(monomials);
    empty();
    return result;
  }

  private boolean isHeapOrdered() {
    int[] heap = terms.heap();
    for (int child = 1; child < terms.heapSize(); child++) {
      if (!MonomialSort.isLarger(
          layout, terms.table().monomials(), heap[(child - 1) / 2], heap[child])) {
        return false;
      }
    }
    return true;
  }

  void empty() {
    terms.clear();
  }

  /** The remainder, given its monomials. */
  abstract Terms takeCoefficients(long[] monomials);

  /** All work so far, in units of about one term with small coefficients. */
  public final long effort() {
    return effort;
  }

  /** Counts work, and looks at the limits once enough is done. */
  final void spend(long work) {
    effort += work;
    if (effort > nextPoll) {
      nextPoll = effort + workBetweenPolls;
      Watchdog watchdog = Watchdog.current();
      watchdog.check();
      watchdog.checkMemory(terms.table().capacity() * bytesPerMonomial(layout));
    }
  }

  static long bytesPerMonomial(Layout layout) {
    return BYTES_PER_MONOMIAL + (long) Long.BYTES * layout.words();
  }
}
