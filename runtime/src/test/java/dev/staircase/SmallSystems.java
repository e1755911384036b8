package dev.staircase;

import static java.util.stream.Collectors.joining;

import dev.staircase.field.Rational;
import dev.staircase.testing.Case;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Families;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Systems for the tests of solving, and their spelling for Singular. */
final class SmallSystems {
  private SmallSystems() {}

  static PolynomialRing ring(String variables, String order, String field) {
    return PolynomialRing.of(List.of(variables.split(",")), order, field);
  }

  static GroebnerBasis basis(PolynomialRing ring, String... generators) {
    return ring.groebnerBasis(ring.parseAll(List.of(generators)));
  }

  static GroebnerBasis rational(String variables, String... generators) {
    return basis(ring(variables, "grevlex", "QQ"), generators);
  }

  static GroebnerBasis basis(Equations system, String order, String field) {
    PolynomialRing ring = PolynomialRing.of(system.variables(), order, field);
    return ring.groebnerBasis(ring.parseAll(system.polynomials()));
  }

  static GroebnerBasis family(String name, String field) {
    return basis(Families.named(name), "grevlex", field);
  }

  static GroebnerBasis basis(Case example) {
    Equations system =
        new Equations(example.variables(), Case.strings(example.input().get("generators")));
    return basis(system, example.order(), example.field());
  }

  /** A few terms with small coefficients, so that special cases turn up. */
  static Polynomial polynomial(PolynomialRing ring, Random random, int degree) {
    PolynomialBuilder sum = ring.builder();
    for (int terms = 2 + random.nextInt(4); terms > 0; terms--) {
      int[] exponents = new int[ring.variables().size()];
      random.ints(random.nextInt(degree + 1), 0, exponents.length).forEach(j -> exponents[j]++);
      sum.add(Rational.of(random.nextInt(11) - 5), exponents);
    }
    return sum.build();
  }

  static List<Polynomial> polynomials(PolynomialRing ring, Random random, int count, int degree) {
    return Stream.generate(() -> polynomial(ring, random, degree)).limit(count).toList();
  }

  /** A basis with some solutions, but at most this many. Now and then an equation is squared. */
  static GroebnerBasis finite(PolynomialRing ring, Random random, int maxDegree) {
    while (true) {
      GroebnerBasis basis =
          ring.groebnerBasis(
              polynomials(ring, random, ring.variables().size(), 3).stream()
                  .map(f -> random.nextInt(8) == 0 ? f.pow(2) : f)
                  .toList());
      if (basis.dimension() == 0 && basis.degree() <= maxDegree) {
        return basis;
      }
    }
  }

  /** Declares the ring, and the ideal {@code @i} of the generators. */
  static String inSingular(GroebnerBasis basis, String order) {
    return "ring @r = %s, (%s), (%s); short = 0; option(redSB); ideal @i = %s;\n"
        .formatted(
            basis.ring().field().characteristic(),
            String.join(",", basis.ring().variables()),
            order,
            basis.generators().stream().map(Polynomial::toString).collect(joining(",")));
  }
}
