package dev.staircase.algebra.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.Polynomials;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.TimeLimitException;
import dev.staircase.field.Rational;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FactoringTest {
  private static final PolynomialRing RING = ring("QQ");
  private static final GroebnerOptions BRIEFLY =
      GroebnerOptions.defaults().withTimeout(Duration.ofMillis(100));

  private static PolynomialRing ring(String field) {
    return PolynomialRing.of(List.of("x", "y", "z"), "grevlex", field);
  }

  @ParameterizedTest
  @CsvSource({
    "QQ, x; y; x*y - 1/2",
    "QQ, x^4 + 1; x^4 - 10*x^2 + 1; 7*x^3 - 2; 3*x + 5",
    "QQ, y^2 - 100000000000000000000000000003; 12345678901234567891*y^5 - y - 1",
    "QQ, x^2 + y^2 + z^2; x^2 - 2/3*y^2; z + 1",
    "GF(2), x^2 + x + 1; x*y + z^2 + 1; x^2 + y^3",
    "GF(7), z^2 + 1; z + 3; z^3 + 2",
    "GF(170141183460469231731687303715884105727), x^2 + y^2; x - y^3; z^2 + 1",
  })
  void plantedFactorsAreFoundWithTheirMultiplicities(String field, String irreducibles) {
    PolynomialRing ring = ring(field);
    List<Polynomial> planted = ring.parseAll(List.of(irreducibles.split(";")));
    Polynomial product = planted.stream().reduce(planted.get(0), Polynomial::multiply);

    assertThat(Factoring.factor(product))
        .containsExactlyInAnyOrderElementsOf(
            planted.stream()
                .map(f -> new Factor(f.monic(), f.equals(planted.get(0)) ? 2 : 1))
                .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"QQ", "GF(2)", "GF(3)", "GF(32003)"})
  void factorsOfAProductAreThoseOfItsParts(String field) {
    PolynomialRing ring = PolynomialRing.of(List.of("a", "b", "c", "d", "e"), "grevlex", field);
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      int variables = 1 + round % 5;
      List<Polynomial> parts =
          Stream.generate(() -> sparse(ring, variables, random))
              .filter(f -> !f.isZero())
              .limit(2 + round % 2)
              .toList();
      Map<Polynomial, Integer> expected = new HashMap<>();
      parts.forEach(
          f -> Polynomials.factor(f).forEach((g, m) -> expected.merge(g, m, Integer::sum)));

      assertThat(Polynomials.factor(parts.stream().reduce(ring.one(), Polynomial::multiply)))
          .isEqualTo(expected);
    }
  }

  private static Polynomial sparse(PolynomialRing ring, int variables, Random random) {
    PolynomialBuilder f = ring.builder();
    for (int terms = random.nextInt(2, 6); terms > 0; terms--) {
      int[] exponents = new int[ring.variables().size()];
      random.ints(random.nextInt(4), 0, variables).forEach(variable -> exponents[variable]++);
      f.add(Rational.of(random.nextInt(-2, 3)), exponents);
    }
    return f.build();
  }

  @Test
  void rootsOfUnityHaveOneFactorForEachDivisorOfTheirOrder() {
    assertThat(Factoring.factor(RING.parse("x^60 - 1"))).hasSize(12);
  }

  @Test
  void timeoutEndsTheSearchThroughModularFactors() {
    // The polynomial of Swinnerton-Dyer for seven primes has at least 64 factors modulo any prime.
    Polynomial f = RING.variable("x");
    for (int prime : new int[] {2, 3, 5, 7, 11, 13, 17}) {
      Polynomial norm =
          f.substitute("x", RING.parse("x + y")).multiply(f.substitute("x", RING.parse("x - y")));
      f = norm.divide(List.of(RING.parse("y^2 - " + prime))).remainder();
    }
    Polynomial hard = f;

    assertThatThrownBy(() -> BRIEFLY.run(() -> Factoring.factor(hard)))
        .isInstanceOf(TimeLimitException.class);
  }

  @Test
  void timeoutEndsMultivariateFactoring() {
    Polynomial hard =
        RING.parse("(x + y + z + 1)^20 + 1").multiply(RING.parse("(x - y + 2*z)^20 + x"));

    assertThatThrownBy(() -> BRIEFLY.run(() -> Factoring.factor(hard)))
        .isInstanceOf(TimeLimitException.class);
  }

  @Test
  void hugeDegreeIsRefused() {
    assertThatThrownBy(() -> Factoring.factor(RING.parse("x^1000000 - 2")))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void integersFactorIntoPrimePowers() {
    BigInteger p = BigInteger.valueOf(1_000_003);
    BigInteger q = BigInteger.valueOf(2_147_483_647);

    assertThat(IntegerFactoring.factor(p.pow(3).multiply(q).shiftLeft(2).negate()))
        .isEqualTo(Map.of(BigInteger.TWO, 2, p, 3, q, 1));
  }

  /** Few terms, or one degree throughout, put the exponents on a line or a thin triangle. */
  @ParameterizedTest
  @ValueSource(strings = {"QQ", "GF(2)", "GF(3)", "GF(32003)", "GF(18446744073709551629)"})
  void sparseProductsHaveTheFactorsOfTheirParts(String field) {
    PolynomialRing ring = PolynomialRing.of(List.of("x", "y", "z"), "grevlex", field);
    Random random = new Random(5);
    for (int trial = 0; trial < Integer.getInteger("factoring.trials", 48); trial++) {
      Polynomial f = thin(ring, trial % 4, random);
      Polynomial g = thin(ring, trial % 4, random);
      if (!f.isZero() && !g.isZero()) {
        assertThat(Factoring.distinctFactors(List.of(f.multiply(g))))
            .as("(%s)*(%s)", f, g)
            .isEqualTo(Factoring.distinctFactors(List.of(f, g)));
      }
    }
  }

  private static Polynomial thin(PolynomialRing ring, int kind, Random random) {
    Polynomial sum = ring.zero();
    int degree = random.nextInt(2, 4);
    for (int term = 0; term < 4; term++) {
      int k = term == 0 ? 0 : term == 1 ? degree : random.nextInt(degree + 1);
      int[] exponents =
          switch (kind) {
            case 0 -> new int[] {k, degree - k, 0};
            case 1 -> new int[] {2 * k, 3 * (degree - k), 0};
            case 2 -> new int[] {k, degree - k, term < 3 ? 0 : random.nextInt(3)};
            default -> random.ints(3, 0, 3).toArray();
          };
      sum = sum.add(ring.term(Rational.of(random.nextInt(-4, 5)), exponents));
    }
    return sum;
  }
}
