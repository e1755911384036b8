package dev.staircase.algebra;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.field.Rational;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Small seeded ideals of k[x, y, z]. */
final class RandomIdeals {
  final PolynomialRing ring;
  private final Random random;

  RandomIdeals(String field, long seed) {
    ring = PolynomialRing.of(List.of("x", "y", "z"), "grevlex", field);
    random = new Random(seed);
  }

  /** Not constant, with up to three terms of at most this degree. */
  Polynomial polynomial(int degree) {
    Polynomial f = ring.zero();
    while (f.isConstant()) {
      f = ring.zero();
      for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
        int[] exponents = new int[3];
        random.ints(random.nextInt(degree + 1), 0, 3).forEach(variable -> exponents[variable]++);
        f = f.add(ring.term(Rational.of(random.nextInt(-3, 4)), exponents));
      }
    }
    return f;
  }

  List<Polynomial> polynomials(int count, int degree) {
    return Stream.generate(() -> polynomial(degree)).limit(count).toList();
  }

  Ideal ideal() {
    return Ideal.of(ring, polynomials(1 + random.nextInt(3), 3));
  }

  /** Often with several components, multiple and embedded ones among them. */
  Ideal composite() {
    Ideal first = Ideal.of(ring, polynomials(1 + random.nextInt(3), 2));
    Ideal second = Ideal.of(ring, polynomials(2 + random.nextInt(2), 2));
    return switch (random.nextInt(4)) {
      case 0 -> first.multiply(second);
      case 1 -> first.multiply(first.add(second));
      case 2 -> first.multiply(first).intersect(second);
      default -> Ideal.of(ring, polynomials(2 + random.nextInt(2), 4));
    };
  }
}
