package dev.staircase.algebra.rings;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A ring as a user might write it, with no shortcut, so that Möller's method runs on it. */
record PlainRing<E>(CoefficientRing<E> ring) implements CoefficientRing<E> {
  @Override
  public E zero() {
    return ring.zero();
  }

  @Override
  public E one() {
    return ring.one();
  }

  @Override
  public E add(E a, E b) {
    return ring.add(a, b);
  }

  @Override
  public E negate(E a) {
    return ring.negate(a);
  }

  @Override
  public E multiply(E a, E b) {
    return ring.multiply(a, b);
  }

  @Override
  public Optional<List<E>> solve(List<E> a, E b) {
    return ring.solve(a, b);
  }

  @Override
  public List<List<E>> syzygies(List<E> a) {
    return ring.syzygies(a);
  }

  @Override
  public E representative(E a, List<E> ideal) {
    return ring.representative(a, ideal);
  }

  @Override
  public Map<String, E> namedElements() {
    return ring.namedElements();
  }
}
