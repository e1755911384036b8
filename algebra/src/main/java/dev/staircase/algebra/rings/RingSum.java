package dev.staircase.algebra.rings;

import dev.staircase.control.Watchdog;
import dev.staircase.kernel.Accumulator;
import dev.staircase.kernel.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A polynomial that is added up from multiples of others, and read from its largest term down. */
final class RingSum<E> {
  private final PolynomialAlgebra<E> algebra;
  private final CoefficientRing<E> ring;
  private final Monomials monomials;
  private final Kernel kernel;
  private final Accumulator terms;
  private final List<E> coefficients = new ArrayList<>();

  RingSum(PolynomialAlgebra<E> algebra) {
    this.algebra = algebra;
    ring = algebra.coefficients();
    monomials = algebra.monomials();
    kernel = monomials.kernel();
    terms = new Accumulator(kernel);
  }

  RingSum<E> add(RingPolynomial<E> f) {
    return add(ring.one(), monomials.one(), f);
  }

  RingSum<E> add(E coefficient, int[] exponents) {
    return add(coefficient, monomials.pack(exponents), algebra.one());
  }

  /** Adds scale times factor times f. No term may be larger than the current one. */
  RingSum<E> add(E scale, long[] factor, RingPolynomial<E> f) {
    int known = terms.table().size();
    int[] ids = new int[f.termCount()];
    terms.reserve(ids.length);
    monomials.checked(
        () -> kernel.internProducts(terms.table(), f.packed(), 0, ids.length, factor, ids, 0));
    kernel.enqueue(terms, known);
    Watchdog watchdog = Watchdog.current();
    for (int term = 0; term < ids.length; term++) {
      if (term % 8 == 0) {
        watchdog.check();
      }
      E product = ring.multiply(scale, f.coefficient(term));
      if (ids[term] < known) {
        coefficients.set(ids[term], ring.add(coefficients.get(ids[term]), product));
      } else {
        coefficients.add(product);
      }
    }
    return this;
  }

  /** Adds the multiple of f that has this scale and leads at this monomial. */
  RingSum<E> addAt(long[] monomial, E scale, RingPolynomial<E> f) {
    return add(scale, monomials.quotient(monomial, f.packed()), f);
  }

  /** Moves on to the next term that is not zero, if there is one. */
  boolean next() {
    while (terms.heapSize() > 0) {
      terms.setCurrent(kernel.dequeue(terms));
      if (!Elements.isZero(ring, coefficient())) {
        terms.keep(terms.current());
        if (terms.keptCount() % 1024 == 0) {
          Watchdog.poll();
        }
        return true;
      }
    }
    return false;
  }

  E coefficient() {
    return coefficients.get(terms.current());
  }

  long[] monomial() {
    return monomials.at(terms.table().monomials(), terms.current());
  }

  /** All terms, read or not. */
  RingPolynomial<E> build() {
    while (next()) {
      // Reading a term is what sorts it.
    }
    assert wereReadDecreasing() : "a term was added above one that was read";
    List<E> kept = new ArrayList<>();
    long[] packed = new long[terms.keptCount() * monomials.layout().words()];
    for (int i = 0; i < terms.keptCount(); i++) {
      int id = terms.kept()[i];
      if (!Elements.isZero(ring, coefficients.get(id))) {
        monomials.layout().copy(terms.table().monomials(), id, packed, kept.size());
        kept.add(coefficients.get(id));
      }
    }
    return new RingPolynomial<>(
        algebra, Arrays.copyOf(packed, kept.size() * monomials.layout().words()), kept);
  }

  private boolean wereReadDecreasing() {
    long[] all = terms.table().monomials();
    for (int i = 1; i < terms.keptCount(); i++) {
      if (kernel.compare(all, terms.kept()[i - 1], all, terms.kept()[i]) <= 0) {
        return false;
      }
    }
    return true;
  }
}
