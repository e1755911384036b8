package dev.staircase.algebra.rings;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Small sparse polynomials and ideals from a seed. Named elements occur like variables. */
final class RandomRingIdeals<E> {
  private final Random random;
  private final List<String> names;
  final PolynomialAlgebra<E> algebra;

  RandomRingIdeals(int seed, CoefficientRing<E> ring, String order, String... variables) {
    random = new Random(new Random(seed).nextLong());
    algebra = PolynomialAlgebra.of(ring, List.of(variables), order);
    names = new ArrayList<>(algebra.variables());
    names.addAll(ring.namedElements().keySet().stream().sorted().toList());
  }

  RingPolynomial<E> polynomial(int degree) {
    StringBuilder text = new StringBuilder("0");
    for (int terms = 2 + random.nextInt(2); terms > 0; terms--) {
      text.append(random.nextBoolean() ? "+" : "-").append(1 + random.nextInt(6));
      for (int factors = random.nextInt(degree + 1); factors > 0; factors--) {
        text.append("*").append(names.get(random.nextInt(names.size())));
      }
    }
    return algebra.parse(text.toString());
  }

  RingIdeal<E> ideal(int degree) {
    return algebra.ideal(
        Stream.generate(() -> polynomial(degree)).limit(2 + random.nextInt(2)).toList());
  }

  /** Products of a few shared factors, which give multiple and embedded components. */
  RingIdeal<E> reducible() {
    List<RingPolynomial<E>> factors = Stream.generate(() -> polynomial(2)).limit(4).toList();
    return algebra.ideal(
        Stream.generate(
                () ->
                    random
                        .ints(1 + random.nextInt(3), 0, factors.size())
                        .mapToObj(factors::get)
                        .reduce(algebra.one(), RingPolynomial::multiply))
            .limit(2 + random.nextInt(2))
            .toList());
  }
}
