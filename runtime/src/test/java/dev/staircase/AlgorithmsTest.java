package dev.staircase;

import static dev.staircase.SmallSystems.polynomials;
import static dev.staircase.SmallSystems.ring;
import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.progress.Phase;
import dev.staircase.progress.Progress;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Families;
import dev.staircase.testing.RandomRing;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class AlgorithmsTest {
  private static final GroebnerOptions F4 = GroebnerOptions.defaults().withAlgorithm(Algorithm.F4);

  private final Random random = new Random(1);

  static List<Polynomial> family(String name, String field) {
    Equations system = Families.named(name);
    return PolynomialRing.of(system.variables(), "grevlex", field).parseAll(system.polynomials());
  }

  static GroebnerBasis basis(List<Polynomial> system, GroebnerOptions options) {
    return system.get(0).ring().groebnerBasis(system, options);
  }

  private static GroebnerOptions by(Algorithm algorithm) {
    return GroebnerOptions.defaults().withAlgorithm(algorithm);
  }

  @Test
  void allAlgorithmsGiveOneBasisWhateverTheOrderOfTheGenerators() {
    for (int round = 0; round < 120; round++) {
      RandomRing drawn = RandomRing.draw(random);
      PolynomialRing ring = PolynomialRing.of(drawn.variables(), drawn.order(), drawn.field());
      List<Polynomial> system = new ArrayList<>(ring.parseAll(drawn.system(random)));
      GroebnerBasis basis = ring.groebnerBasis(system);
      assertThat(ring.isGroebnerBasis(basis.polynomials())).isTrue();
      assertThat(system).allMatch(basis::contains);
      assertThat(ring.isGroebnerBasis(system))
          .isEqualTo(
              basis.polynomials().stream()
                  .allMatch(
                      g -> g.divide(system).remainder().isZero() && leadIsDivisible(g, system)));
      for (Algorithm algorithm : Algorithm.values()) {
        Collections.shuffle(system, random);
        assertThat(ring.groebnerBasis(system, by(algorithm)))
            .as("%s of %s in %s", algorithm, system, ring)
            .isEqualTo(basis);
      }
    }
  }

  private static boolean leadIsDivisible(Polynomial g, List<Polynomial> system) {
    return g.leadingMonomial()
        .divide(system.stream().filter(f -> !f.isZero()).map(Polynomial::leadingMonomial).toList())
        .remainder()
        .isZero();
  }

  @ParameterizedTest
  @EnumSource
  void degenerateGeneratorsJustWork(Algorithm algorithm) {
    for (String field : List.of("QQ", "GF(2)", "GF(101)", "GF(18446744073709551557)")) {
      PolynomialRing ring = ring("x,y", "grevlex", field);
      GroebnerOptions options = by(algorithm).withCertification(true);
      assertThat(ring.groebnerBasis(List.of(), options)).hasToString("[]");
      assertThat(ring.groebnerBasis(List.of(ring.zero()), options)).hasToString("[]");
      assertThat(ring.groebnerBasis(ring.parseAll(List.of("x*y", "0", "3", "x")), options))
          .hasToString("[1]");
      assertThat(ring.groebnerBasis(ring.parseAll(List.of("3*x", "0", "x", "x")), options))
          .hasToString("[x]");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRunThatOutgrowsItsPackingGoesOn(Algorithm algorithm) {
    PolynomialRing ring = ring("a,b,c,d,e,f", "lex", "GF(101)");
    assertThat(
            ring.groebnerBasis(
                ring.parseAll(List.of("a - b^41", "b - c^41", "c - d^41")), by(algorithm)))
        .hasToString("[c + 100*d^41, b + 100*d^1681, a + 100*d^68921]");
  }

  @Tag("lanes")
  @ParameterizedTest
  @CsvSource({
    "katsura-7, GF(2147483647)",
    "katsura-7, GF(65521)",
    "cyclic-7, GF(3)",
    "cyclic-7, GF(2)",
    "noon-6, GF(8388617)",
    "eco-8, GF(9223372036854775783)",
    "cyclic-5, GF(18446744073709551557)",
    "katsura-5, QQ",
    "cyclic-5, QQ"
  })
  void everyModeOfF4AgreesWithBuchberger(String name, String field) {
    List<Polynomial> system = family(name, field);
    GroebnerBasis expected = basis(system, by(Algorithm.BUCHBERGER));
    assertThat(basis(system, F4)).isEqualTo(expected);
    assertThat(basis(system, F4.withThreads(3))).isEqualTo(expected);
    assertThat(basis(system, F4.withProbabilisticLinearAlgebra(true).withThreads(2)))
        .isEqualTo(expected)
        .matches(basis -> !basis.isProven());
    assertThat(basis(system, F4.withProbabilisticLinearAlgebra(true).withCertification(true)))
        .isEqualTo(expected)
        .matches(GroebnerBasis::isProven);
    assertThat(basis(system, F4).isProven()).isEqualTo(!field.equals("QQ"));
  }

  @Tag("lanes")
  @ParameterizedTest
  @ValueSource(strings = {"QQ", "GF(2)", "GF(32003)", "GF(18446744073709551557)"})
  void manyNormalFormsEqualTheSingleOnes(String field) {
    GroebnerBasis basis = basis(family("cyclic-5", field), F4);
    for (int count : new int[] {0, 9, 150}) {
      List<Polynomial> dividends = polynomials(basis.ring(), random, count, 8);
      assertThat(basis.normalForms(dividends))
          .isEqualTo(dividends.stream().map(basis::normalForm).toList());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "katsura-6, GF(32003)",
    "quadrics-6, GF(32003)",
    "noon-4, GF(65521)",
    "katsura-4, QQ"
  })
  void f5ReducesNothingToZeroOnARegularSequenceAndBuchbergerDoes(String name, String field) {
    assertThat(last(reports(name, field, Algorithm.F5)).zeroReductions()).isZero();
    assertThat(last(reports(name, field, Algorithm.BUCHBERGER)).zeroReductions()).isPositive();
  }

  @Test
  void f5CountsTheZeroReductionsOfASequenceThatIsNotRegular() {
    assertThat(last(reports("cyclic-4", "GF(32003)", Algorithm.F5)).zeroReductions()).isPositive();
  }

  @Test
  void theListenerHearsOfDegreesPairsMatricesAndPhases() {
    List<Progress> reports = reports("katsura-5", "QQ", Algorithm.F4);
    assertThat(reports.stream().map(Progress::degree).distinct()).startsWith(1L, 2L, 3L);
    assertThat(reports)
        .anyMatch(report -> report.pairsLeft() > 0 && report.rows() > 20 && report.columns() > 20);
    assertThat(last(reports).pairsLeft()).isZero();
    assertThat(last(reports).primes()).isGreaterThan(1);
    assertThat(last(reports).times())
        .containsOnlyKeys(Phase.values())
        .doesNotContainValue(Duration.ZERO);
  }

  private static List<Progress> reports(String name, String field, Algorithm algorithm) {
    List<Progress> reports = new ArrayList<>();
    basis(family(name, field), by(algorithm).withListener(reports::add));
    return reports;
  }

  private static Progress last(List<Progress> reports) {
    return reports.get(reports.size() - 1);
  }

  @Test
  void theManualsOptionsGiveTheBasis() {
    List<Polynomial> equations = family("katsura-4", "GF(32003)");
    PolynomialRing ring = equations.get(0).ring();
    List<Long> degrees = new ArrayList<>();
    GroebnerOptions options =
        GroebnerOptions.defaults()
            .withThreads(2)
            .withTimeout(Duration.ofSeconds(30))
            .withListener(progress -> degrees.add(progress.degree()));
    GroebnerBasis basis = ring.groebnerBasis(equations, options);

    assertThat(basis.degree()).isEqualTo(16);
    assertThat(degrees).isNotEmpty();
  }
}
