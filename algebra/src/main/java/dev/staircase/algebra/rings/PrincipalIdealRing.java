package dev.staircase.algebra.rings;

/**
 * A ring in which one element generates each ideal. Over such a ring bases are strong.
 *
 * @param <E> the type of the elements
 */
public interface PrincipalIdealRing<E> extends CoefficientRing<E> {
  /** A generator of the ideal of a and b: always the same one for the same ideal. */
  E gcd(E a, E b);
}
