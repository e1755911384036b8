package dev.staircase.algebra.rings;

import dev.staircase.control.Watchdog;
import dev.staircase.error.InvalidArgumentException;
import java.util.List;
import java.util.function.BinaryOperator;

/** What follows from the operations of a coefficient ring. */
final class Elements {
  private Elements() {}

  static <E> boolean isZero(CoefficientRing<E> ring, E a) {
    return a.equals(ring.zero());
  }

  static <E> E subtract(CoefficientRing<E> ring, E a, E b) {
    return ring.add(a, ring.negate(b));
  }

  static <E> boolean divides(CoefficientRing<E> ring, E a, E b) {
    return ring.solve(List.of(a), b).isPresent();
  }

  /** An x with x times the divisor equal to a, where one exists. */
  static <E> E quotient(CoefficientRing<E> ring, E a, E divisor) {
    return combination(ring, List.of(divisor), a).get(0);
  }

  /** The solution of an equation that must have one. */
  static <E> List<E> combination(CoefficientRing<E> ring, List<E> a, E b) {
    return ring.solve(a, b)
        .filter(solution -> solution.size() == a.size())
        .orElseThrow(
            () ->
                new InvalidArgumentException(
                    ring + " contradicts itself: solve does not combine " + a + " to " + b));
  }

  static <T> T power(T base, int exponent, T one, BinaryOperator<T> multiply) {
    if (exponent < 0) {
      throw new InvalidArgumentException("the exponent " + exponent + " is negative");
    }
    T power = one;
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      Watchdog.poll();
      power = multiply.apply(power, power);
      power = (exponent & bit) == 0 ? power : multiply.apply(power, base);
    }
    return power;
  }
}
