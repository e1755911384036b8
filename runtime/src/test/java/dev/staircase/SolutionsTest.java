package dev.staircase;

import static dev.staircase.SmallSystems.basis;
import static dev.staircase.SmallSystems.rational;
import static dev.staircase.SmallSystems.ring;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Complex solutions, solutions in GF(p), and the representation behind them. */
class SolutionsTest {
  @ParameterizedTest
  @ValueSource(strings = {"QQ", "GF(101)", "GF(9223372036854775783)"})
  void theRepresentationSolvesEveryEquationAndAccountsForTheDegree(String field) {
    Random random = new Random(12);
    PolynomialRing ring = ring("x,y,z", "grevlex", field);
    for (int round = 0; round < 25; round++) {
      GroebnerBasis basis = SmallSystems.finite(ring, random, 14);
      UnivariateRepresentation solved = basis.univariateRepresentation();
      PolynomialRing line = solved.polynomial().ring();
      GroebnerBasis roots = line.groebnerBasis(List.of(solved.polynomial()));
      Polynomial inverse = roots.quotientRing().inverse(solved.denominator()).orElseThrow();
      List<Polynomial> point =
          roots.normalForms(solved.numerators().stream().map(inverse::multiply).toList());

      assertThat(basis.generators()).allMatch(f -> roots.contains(f.compose(line, point)));
      assertThat(
              roots.contains(
                  solved.separatingForm().compose(line, point).subtract(line.variable(0))))
          .isTrue();
      assertThat(
              solved.factorsByMultiplicity().entrySet().stream()
                  .mapToLong(e -> e.getKey() * e.getValue().degree())
                  .sum())
          .isEqualTo(basis.degree());
      assertThat(basis.univariateRepresentation()).hasToString(solved.toString());
    }
  }

  @Test
  void aFieldWithFewerElementsThanSolutionsHasNoSeparatingForm() {
    assertThatThrownBy(
            basis(ring("x,y", "lex", "GF(2)"), "x^2 + x", "y^2 + y")::univariateRepresentation)
        .isInstanceOf(UndefinedOperationException.class)
        .hasMessageContaining("GF(2) is too small");
  }

  @Test
  void complexSolutionsSumToTheTracesOfTheVariables() {
    Random random = new Random(13);
    PolynomialRing ring = ring("x,y,z", "grevlex", "QQ");
    for (int round = 0; round < 30; round++) {
      GroebnerBasis basis = SmallSystems.finite(ring, random, 24);
      List<ComplexPoint> points = basis.complexSolutions().points();
      for (int j = 0; j < 3; j++) {
        List<List<Rational>> matrix = basis.quotientRing().multiplicationMatrix(ring.variable(j));
        double re = 0;
        double im = 0;
        double scale = 0;
        for (int b = 0; b < matrix.size(); b++) {
          re -= matrix.get(b).get(b).doubleValue();
        }
        for (ComplexPoint point : points) {
          re += point.multiplicity() * point.realParts()[j];
          im += point.multiplicity() * point.imaginaryParts()[j];
          scale +=
              point.multiplicity() * Math.hypot(point.realParts()[j], point.imaginaryParts()[j]);
        }
        assertThat(Math.hypot(re, im)).isLessThanOrEqualTo(1e-12 * scale);
      }
      assertThat(
              points.stream()
                  .filter(p -> Arrays.equals(p.imaginaryParts(), new double[3]))
                  .map(ComplexPoint::realParts))
          .containsExactlyElementsOf(
              basis.realSolutions().points().stream().map(RealPoint::toDoubles).toList());
    }
  }

  @Test
  void complexCoordinatesKeepTheirRelativeAccuracy() {
    List<ComplexPoint> points =
        rational("x,y", "x^2 + 10^200", "x*y - 1").complexSolutions().points();

    assertThat(points)
        .hasToString("[[0.0 - 1.0E100i, 0.0 + 1.0E-100i], [0.0 + 1.0E100i, 0.0 - 1.0E-100i]]");
  }

  @Test
  void clusteredComplexRootsAreToldApart() {
    List<ComplexPoint> points =
        rational("x,y", "(x - 1)^5 - 1/10^200", "y - 10^40 * (x - 1)").complexSolutions().points();

    assertThat(points).hasSize(5).map(point -> point.imaginaryParts()[1]).doesNotHaveDuplicates();
    points.forEach(
        p ->
            assertThat(Math.hypot(p.realParts()[1], p.imaginaryParts()[1]))
                .isCloseTo(1, within(1e-15)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 13})
  void solutionsInAPrimeFieldAreThoseThatTryingAllPointsFinds(int prime) {
    Random random = new Random(14);
    PolynomialRing ring = ring("x,y,z", "grevlex", "GF(" + prime + ")");
    for (int round = 0; round < 25; round++) {
      GroebnerBasis basis = SmallSystems.finite(ring, random, 40);
      List<List<Rational>> expected = new ArrayList<>();
      for (int n = 0; n < prime * prime * prime; n++) {
        List<Rational> point =
            List.of(
                Rational.of(n / prime / prime),
                Rational.of(n / prime % prime),
                Rational.of(n % prime));
        if (basis.generators().stream().allMatch(f -> f.evaluate(point).isZero())) {
          expected.add(point);
        }
      }
      assertThat(basis.primeFieldSolutions().points()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"GF(2147483647)", "GF(170141183460469231731687303715884105727)"})
  void plantedSolutionsInALargeFieldAreFound(String field) {
    // Both primes are 3 modulo 4, so -1 is no square.
    GroebnerBasis basis =
        basis(ring("x,y", "grevlex", field), "(x - 5) * (x - 9)^2 * (x^2 + 1)", "(y - x^2) * y");

    assertThat(basis.primeFieldSolutions()).hasToString("[[5, 0], [5, 25], [9, 0], [9, 81]]");
  }

  @Test
  void everyKindOfSolvingTellsNoneFromInfinitelyMany() {
    PolynomialRing ring = ring("x,y", "grevlex", "GF(5)");

    assertThat(basis(ring, "1").primeFieldSolutions().isEmpty()).isTrue();
    assertThat(basis(ring, "x*y").primeFieldSolutions().isFinite()).isFalse();
    assertThat(rational("x,y", "1").complexSolutions().isEmpty()).isTrue();
    assertThat(rational("x,y", "x*y").complexSolutions().isFinite()).isFalse();
    assertThatThrownBy(rational("x", "x")::primeFieldSolutions)
        .isInstanceOf(UndefinedOperationException.class);
  }
}
