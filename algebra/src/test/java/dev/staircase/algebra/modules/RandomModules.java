package dev.staircase.algebra.modules;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.field.Rational;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small sparse modules from a seed, which also picks the field and the order. */
final class RandomModules {
  private static final List<String> FIELDS =
      List.of("QQ", "GF(32003)", "GF(2)", "GF(7)", "GF(170141183460469231731687303715884105727)");

  private final Random random;
  final PolynomialRing ring;
  final FreeModule free;

  RandomModules(int seed, int variableCount) {
    this(seed, variableCount, FIELDS.get(seed % FIELDS.size()));
  }

  RandomModules(int seed, int variableCount, String field) {
    random = new Random(new Random(seed).nextLong());
    ring =
        PolynomialRing.of(
            List.of("x", "y", "z", "w", "t").subList(0, variableCount),
            random.nextBoolean() ? "grevlex" : "grlex",
            field);
    // Over QQ, rank 3 already gives coefficients of thousands of digits.
    free = FreeModule.of(ring, 1 + random.nextInt(ring.field().isRational() ? 2 : 3));
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  /** Up to three terms, each of a degree in the range. */
  Polynomial polynomial(int lowest, int highest) {
    PolynomialBuilder f = ring.builder();
    for (int terms = 1 + below(3); terms > 0; terms--) {
      int[] exponents = new int[ring.variables().size()];
      for (int degree = lowest + below(highest - lowest + 1); degree > 0; degree--) {
        exponents[below(exponents.length)]++;
      }
      f.add(Rational.of(below(7) - 3), exponents);
    }
    return f.build();
  }

  ModuleVector vector(FreeModule module) {
    return module.vector(Stream.generate(() -> polynomial(0, 2)).limit(module.rank()).toList());
  }

  Submodule submodule() {
    return free.submodule(Stream.generate(() -> vector(free)).limit(1 + below(4)).toList());
  }

  List<Integer> degrees() {
    return Stream.generate(() -> below(2)).limit(free.rank()).toList();
  }

  /** Some entries are constants, so that even F_0 may shrink in a minimal resolution. */
  Submodule homogeneous(List<Integer> degrees) {
    return free.submodule(
        IntStream.range(0, 2 + below(5))
            .map(unused -> below(8) == 0 ? 1 : 2 + below(2))
            .mapToObj(
                d -> free.vector(degrees.stream().map(e -> polynomial(d - e, d - e)).toList()))
            .toList());
  }
}
