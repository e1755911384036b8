package dev.staircase.algebra.rings;

import java.util.List;

/** A coefficient ring over which prime ideals of polynomials can be found. */
interface Spectrum<E> extends CoefficientRing<E> {
  boolean isPrime(RingIdeal<E> ideal);

  List<RingIdeal<E>> minimalPrimes(RingIdeal<E> ideal);
}
