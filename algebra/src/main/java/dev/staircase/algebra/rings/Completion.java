package dev.staircase.algebra.rings;

import dev.staircase.control.Watchdog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Buchberger's loop over a ring: reduce a combination that cancels leading terms, and keep what is
 * left. A subclass says which combinations a new element calls for.
 *
 * <p>An element that leads in a tag reduces others, but calls for no combinations.
 */
abstract sealed class Completion<E> permits Moller, StrongCompletion {
  final PolynomialAlgebra<E> algebra;
  final CoefficientRing<E> ring;
  final Monomials monomials;

  /** What reduces, which in the end is the basis. */
  final List<RingPolynomial<E>> basis = new ArrayList<>();

  final Queue<Combination<E>> waiting;

  Completion(PolynomialAlgebra<E> algebra) {
    this.algebra = algebra;
    ring = algebra.coefficients();
    monomials = algebra.monomials();
    waiting = new PriorityQueue<>(Comparator.comparing(Combination::monomial, monomials::compare));
  }

  /** The sum of each scale times its part, all parts raised to lead at the same monomial. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Combination<E>(long[] monomial, List<E> scales, List<RingPolynomial<E>> parts) {}

  /** A Gröbner basis, by increasing leading monomial. Over a principal ring it is strong. */
  static <E> List<RingPolynomial<E>> of(
      PolynomialAlgebra<E> algebra, List<RingPolynomial<E>> generators) {
    if (algebra.coefficients() instanceof PolynomialCoefficients<E> polynomials) {
      return polynomials.basis(algebra, generators);
    }
    Completion<E> completion =
        algebra.coefficients() instanceof PrincipalIdealRing<E> principal
            ? new StrongCompletion<>(algebra, principal)
            : new Moller<>(algebra);
    generators.stream().filter(f -> !f.isZero()).forEach(completion::enqueue);
    return completion.complete();
  }

  private List<RingPolynomial<E>> complete() {
    while (!waiting.isEmpty()) {
      Watchdog.poll();
      Combination<E> next = waiting.remove();
      if (isNeeded(next)) {
        RingPolynomial<E> remainder = RingDivision.remainder(sumOf(next), basis);
        if (remainder.isZero()) {
          continue;
        }
        if (monomials.isTag(remainder.packed())) {
          basis.add(remainder);
        } else {
          insert(remainder);
        }
      }
    }
    basis.sort(Comparator.comparing(RingPolynomial::packed, monomials::compare));
    return List.copyOf(basis);
  }

  final RingSum<E> sumOf(Combination<E> combination) {
    RingSum<E> sum = algebra.sum();
    for (int i = 0; i < combination.parts().size(); i++) {
      if (!Elements.isZero(ring, combination.scales().get(i))) {
        sum.addAt(combination.monomial(), combination.scales().get(i), combination.parts().get(i));
      }
    }
    return sum;
  }

  final void enqueue(RingPolynomial<E> f) {
    waiting.add(new Combination<>(monomials.at(f.packed(), 0), List.of(ring.one()), List.of(f)));
  }

  abstract boolean isNeeded(Combination<E> combination);

  /** Adds a remainder to the basis, and queues its combinations with the other elements. */
  abstract void insert(RingPolynomial<E> h);
}
