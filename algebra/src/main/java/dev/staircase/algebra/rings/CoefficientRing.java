package dev.staircase.algebra.rings;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A commutative Noetherian ring in which linear equations can be solved. {@link CoefficientRings}
 * has the common ones.
 *
 * <p>Elements are immutable, and {@code equals} when they are the same element. Lists may be empty
 * and may hold zeros.
 *
 * @param <E> the type of the elements
 */
public interface CoefficientRing<E> {
  E zero();

  E one();

  E add(E a, E b);

  E negate(E a);

  E multiply(E a, E b);

  /** One solution x of a_0 x_0 + a_1 x_1 + ... = b, if there is any. */
  Optional<List<E>> solve(List<E> a, E b);

  /** Generators of all solutions x of a_0 x_0 + a_1 x_1 + ... = 0. */
  List<List<E>> syzygies(List<E> a);

  /**
   * A member of the coset of a modulo an ideal, and zero for the ideal itself. Normal forms are
   * unique if it depends on the coset alone, which this default does not.
   */
  default E representative(E a, List<E> ideal) {
    return solve(ideal, a).isPresent() ? zero() : a;
  }

  /** Whether it is known that a product is zero only if a factor is. */
  default boolean isDomain() {
    return false;
  }

  /** The elements that a parsed polynomial may name. */
  default Map<String, E> namedElements() {
    return Map.of();
  }

  /** The image of an integer. */
  default E valueOf(BigInteger integer) {
    BigInteger magnitude = integer.abs();
    E value = zero();
    for (int bit = magnitude.bitLength() - 1; bit >= 0; bit--) {
      value = add(add(value, value), magnitude.testBit(bit) ? one() : zero());
    }
    return integer.signum() < 0 ? negate(value) : value;
  }
}
