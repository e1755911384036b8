package dev.staircase;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The criteria that skip pairs, against no criterion. Binomials make many lcms coincide. */
class CriteriaTest {
  private final PolynomialRing ring =
      PolynomialRing.of(List.of("w", "x", "y", "z"), "grevlex", "GF(101)");
  private final Random random = new Random(1);

  private Polynomial monomial() {
    int[] exponents = new int[4];
    random.ints(random.nextInt(1, 5), 0, 4).forEach(variable -> exponents[variable]++);
    return ring.builder().add(Rational.ONE, exponents).build();
  }

  private List<Polynomial> binomials() {
    return Stream.generate(() -> random.nextInt(3) == 0 ? monomial() : monomial().add(monomial()))
        .limit(random.nextInt(2, 7))
        .toList();
  }

  private static boolean everyPairReducesToZero(List<Polynomial> all) {
    return all.stream()
        .allMatch(
            f -> all.stream().allMatch(g -> f.sPolynomial(g).divide(all).remainder().isZero()));
  }

  @Test
  void theAlgorithmsSkipNoPairThatMatters() {
    for (int round = 0; round < 600; round++) {
      List<Polynomial> system = binomials();
      for (Algorithm algorithm : List.of(Algorithm.BUCHBERGER, Algorithm.F4, Algorithm.F5)) {
        GroebnerBasis basis =
            ring.groebnerBasis(system, GroebnerOptions.defaults().withAlgorithm(algorithm));
        assertThat(system).allMatch(basis::contains);
        assertThat(everyPairReducesToZero(basis.polynomials()))
            .as("%s of %s", algorithm, system)
            .isTrue();
      }
    }
  }

  @Test
  void theCheckNoticesOneMissingElement() {
    for (int round = 0; round < 600; round++) {
      List<Polynomial> almost = new ArrayList<>(ring.groebnerBasis(binomials()).polynomials());
      almost.remove(random.nextInt(almost.size()));
      assertThat(ring.isGroebnerBasis(almost))
          .as("%s", almost)
          .isEqualTo(everyPairReducesToZero(almost));
    }
  }
}
