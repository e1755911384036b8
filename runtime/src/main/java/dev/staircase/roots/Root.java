package dev.staircase.roots;

/** One simple root of a polynomial, set apart from the others. Immutable. */
interface Root {
  /** The same root, within 2^-bits |c| of its centre c. */
  Root refined(int bits);

  Dyadic centre();

  /** A root that is known exactly. */
  record Exact(Dyadic centre) implements Root {
    @Override
    public Root refined(int bits) {
      return this;
    }
  }
}
