package dev.staircase.polynomial;

import dev.staircase.field.Rational;
import dev.staircase.kernel.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * A sum over a word-size field. It starts on the kernel's loops, which look every term up. While
 * reductions have many terms for each monomial, it keeps {@link RankedMultiples} between them.
 */
final class ResidueSum extends Sum {
  /** Below this many terms a monomial, the heap costs more than the lookups. */
  private static final int DENSE_TERMS = 4;

  private static final int LEAST_TERMS = 256;

  /** For how many idle passes over the table dense reductions can pay in advance. */
  private static final int PATIENCE = 32;

  private @Nullable RankedMultiples multiples;
  private long effortBefore;
  private int monomialsBefore;
  private long credit;

  ResidueSum(Kernel kernel) {
    super(kernel, 1 << 14);
  }

  @Override
  public void addShifted(Terms f, long[] monomial) {
    addMultiple(f, 0, monomial, 1);
  }

  @Override
  void addProduct(Terms f, Terms g) {
    for (int term = 0; term < f.size(); term++) {
      layout.copy(f.monomials(), term, factor, 0);
      addMultiple(g, 0, factor, f.residues()[term]);
    }
  }

  @Override
  void subtractTail(Terms divisor) {
    long scale = kernel.modulus().prime() - terms.sums()[terms.current()];
    // A reduced scale keeps each product below p^2, and so a sum within a signed long.
    assert scale > 0 && scale < kernel.modulus().prime() : "the current term is not reduced";
    if (multiples == null) {
      addMultiple(divisor, 1, factor, scale);
    } else {
      multiples.addTail(divisor, factor, scale);
      spend(divisor.size());
    }
  }

  private void addMultiple(Terms f, int from, long[] monomial, long scale) {
    if (multiples == null) {
      kernel.addMultiple(terms, f.monomials(), f.residues(), from, monomial, scale);
    } else {
      multiples.add(f, from, monomial, scale);
    }
    spend(f.size());
  }

  @Override
  int takeLargest() {
    return multiples == null ? super.takeLargest() : multiples.takeLargest();
  }

  @Override
  public int nextReducible(long[] leads, int count) {
    return multiples == null
        ? kernel.nextReducible(terms, leads, count)
        : multiples.nextReducible(leads, count);
  }

  /**
   * A term gains about what passing two known monomials costs, and ranking a new one costs more.
   */
  @Override
  void empty() {
    long work = effort() - effortBefore;
    int size = terms.table().size();
    effortBefore = effort();
    if (multiples != null) {
      credit += work - size / 2 - (long) DENSE_TERMS * (size - monomialsBefore);
      credit = Math.min(credit, (long) PATIENCE * size);
      if (credit >= 0 && multiples.fits()) {
        monomialsBefore = size;
        multiples.finish();
        return;
      }
    }
    terms.clear();
    monomialsBefore = 0;
    credit = work;
    boolean isDense = multiples == null && work > LEAST_TERMS + (long) DENSE_TERMS * size;
    multiples = isDense ? new RankedMultiples(kernel, terms) : null;
  }

  @Override
  public Rational currentCoefficient() {
    return Rational.of(terms.sums()[terms.current()]);
  }

  @Override
  Terms takeCoefficients(long[] monomials) {
    long[] residues = new long[terms.keptCount()];
    for (int term = 0; term < residues.length; term++) {
      residues[term] = terms.sums()[terms.kept()[term]];
    }
    return Terms.ofResidues(layout, monomials, residues);
  }
}
