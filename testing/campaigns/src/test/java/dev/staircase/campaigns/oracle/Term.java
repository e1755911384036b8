package dev.staircase.campaigns.oracle;

/** A scalar: a number, or a polynomial in numbered variables. */
public sealed interface Term extends Value permits Real, Polynomial {
  /** The highest variable in it, or −1 for a number. */
  int variable();

  boolean isZero();

  Term negate();

  /** Puts values in for the first variables. */
  Term at(Real[] point);

  static Term add(Term a, Term b) {
    if (a.variable() < b.variable()) {
      return add(b, a);
    }
    return a instanceof Polynomial p ? p.plus(b) : ((Real) a).plus((Real) b);
  }

  static Term multiply(Term a, Term b) {
    if (a.variable() < b.variable()) {
      return multiply(b, a);
    }
    return a instanceof Polynomial p ? p.times(b) : ((Real) a).times((Real) b);
  }
}
