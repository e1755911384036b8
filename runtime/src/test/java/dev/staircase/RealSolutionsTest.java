package dev.staircase;

import static dev.staircase.SmallSystems.basis;
import static dev.staircase.SmallSystems.rational;
import static dev.staircase.SmallSystems.ring;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.staircase.error.TimeLimitException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import dev.staircase.testing.Case;
import dev.staircase.testing.Singular;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RealSolutionsTest {
  static Stream<Case> cases() {
    return Case.withOp("real-solutions");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithTheWorkedCases(Case example) {
    RealSolutions real = basis(example).realSolutions();
    JsonNode points = example.expected().path("points");

    assertThat(real.isFinite()).isEqualTo(!example.expected().has("positiveDimensional"));
    if (real.isFinite()) {
      assertThat(real.points()).hasSize(points.size());
      for (int i = 0; i < points.size(); i++) {
        assertThat(real.points().get(i).toBigDecimals(15))
            .usingElementComparator(BigDecimal::compareTo)
            .isEqualTo(Case.strings(points.get(i)).stream().map(BigDecimal::new).toList());
      }
    }
  }

  @Test
  void pointsThatAreTheSameInDoublePrintApart() {
    RealSolutions close = rational("x", "(x - 10)*(x - 10 - 1e-40)").realSolutions();
    assertThat(close).hasToString("[[10], [10." + "0".repeat(39) + "1]]");
    assertThat(close.points().get(0).refine(500)).hasToString("[10]");
    assertThat(rational("x", "(x - 1e400)*(x - 2e400)").realSolutions())
        .hasToString("[[1E+400], [2E+400]]");
  }

  @Test
  void randomSystemsHaveAsManyRealAndComplexSolutionsAsSingularCounts() {
    Random random = new Random(9);
    StringBuilder script = new StringBuilder("LIB \"rootsmr.lib\"; LIB \"primdec.lib\";\n");
    List<String> ours = new ArrayList<>();
    for (int round = 0; round < 60; round++) {
      PolynomialRing ring = ring(round % 2 == 0 ? "x,y" : "x,y,z", "grevlex", "QQ");
      GroebnerBasis basis = SmallSystems.finite(ring, random, 12);
      ours.add("" + basis.realSolutions().points().size());
      ours.add("" + basis.complexSolutions().points().size());
      script.append(SmallSystems.inSingular(basis, "dp"));
      script.append("@i = std(radical(@i)); nrRootsDeterm(@i); vdim(@i); kill @r;\n");
    }
    assertThat(ours).isEqualTo(Singular.run(script.toString()));
  }

  @Test
  void plantedPointsComeBackSortedInTheirBoxesWithTheirMultiplicities() {
    Random random = new Random(10);
    PolynomialRing ring = ring("x,y", "grevlex", "QQ");
    for (int round = 0; round < 40; round++) {
      TreeMap<Rational[], Integer> planted = new TreeMap<>(Arrays::compare);
      for (int i = 0; i < 4; i++) {
        Rational x = Rational.of(random.nextInt(5) - 2, 1 + random.nextInt(3));
        planted.put(
            new Rational[] {x, Rational.of(random.nextInt(5) - 2, 2)}, 1 + random.nextInt(2));
      }
      List<Polynomial> product = ring.parseAll(List.of("x^2 + 1", "y - x"));
      for (Rational[] point : planted.keySet()) {
        List<Polynomial> local =
            IntStream.range(0, 2)
                .mapToObj(
                    j -> ring.variable(j).subtract(ring.constant(point[j])).pow(planted.get(point)))
                .toList();
        product =
            ring.groebnerBasis(
                    product.stream().flatMap(f -> local.stream().map(f::multiply)).toList())
                .polynomials();
      }
      List<RealPoint> found = ring.groebnerBasis(product).realSolutions().points();

      assertThat(found).hasSize(planted.size());
      for (RealPoint point : found) {
        var expected = planted.pollFirstEntry();
        assertThat(point.multiplicity()).isEqualTo(expected.getValue() * expected.getValue());
        for (int j = 0; j < 2; j++) {
          assertThat(expected.getKey()[j]).isBetween(point.lower().get(j), point.upper().get(j));
          assertThat(point.toDoubles()[j]).isEqualTo(expected.getKey()[j].doubleValue());
        }
      }
    }
  }

  @Test
  void productsOfLinearFactorsGiveBackTheirRootsAtEveryScale() {
    Random random = new Random(11);
    PolynomialRing ring = ring("x", "lex", "QQ");
    for (int round = 0; round < 60; round++) {
      int spread = 1 + round * round / 20;
      double[] roots =
          Stream.generate(
                  () -> Math.scalb(random.nextInt(65) - 32.0, random.nextInt(spread) - spread / 2))
              .limit(1 + round / 2)
              .mapToDouble(Double::doubleValue)
              .sorted()
              .distinct()
              .toArray();
      Polynomial f = ring.parse("x^2 + x + 1");
      for (double root : roots) {
        f = f.multiply(ring.variable(0).subtract(ring.constant(Rational.of(new BigDecimal(root)))));
      }
      assertThat(
              ring.groebnerBasis(List.of(f)).realSolutions().points().stream()
                  .mapToDouble(p -> p.toDoubles()[0])
                  .toArray())
          .containsExactly(roots);
    }
  }

  @Test
  void coordinatesThatDifferInTheHundredthDigitAreOrderedAndBoxedApart() {
    List<RealPoint> points =
        rational("x,y", "y^2 - 2", "x - 1 + y/10^100").realSolutions().points();

    assertThat(points)
        .map(point -> point.toDoubles()[1])
        .containsExactly(Math.sqrt(2), -Math.sqrt(2));
    assertThat(points.get(0).upper().get(0)).isLessThan(points.get(1).lower().get(0));
  }

  @Test
  void aTinyCoordinateIsNotTakenForZero() {
    List<RealPoint> points =
        rational("x,y", "(x^2 - 2) * (x^2 - 3)", "y - (x^2 - 2)/10^200").realSolutions().points();

    assertThat(points).map(point -> point.toDoubles()[1]).containsExactly(1e-200, 0.0, 0.0, 1e-200);
  }

  @Test
  void aBoxShrinksToAnyPrecision() {
    RealPoint point = rational("x,y", "x^2 - 2", "x*y - 1").realSolutions().points().get(1);
    RealPoint fine = point.refine(5000);
    Rational lower = fine.lower().get(0);
    Rational upper = fine.upper().get(0);

    assertThat(Rational.of(2)).isStrictlyBetween(lower.pow(2), upper.pow(2));
    assertThat(upper.subtract(lower).multiply(Rational.of(BigInteger.TWO.pow(5000))))
        .isLessThan(lower);
    assertThat(point.toBigDecimals(300).get(0))
        .isEqualTo(BigDecimal.valueOf(2).sqrt(new MathContext(300)));
  }

  @Test
  void noneAndInfinitelyManyAreDifferentAnswers() {
    RealSolutions none = rational("x", "x^2 + 1").realSolutions();
    RealSolutions circle = rational("x,y", "x^2 + y^2 - 1").realSolutions();

    assertThat(none).returns(true, Solutions::isFinite).returns(true, Solutions::isEmpty);
    assertThat(circle).returns(false, Solutions::isFinite).returns(false, Solutions::isEmpty);
    assertThatThrownBy(circle::points)
        .isInstanceOf(UndefinedOperationException.class)
        .hasMessageContaining("'y' is free");
  }

  @Test
  void aPrimeFieldHasNoRealSolutions() {
    assertThatThrownBy(basis(ring("x", "lex", "GF(7)"), "x - 1")::realSolutions)
        .isInstanceOf(UndefinedOperationException.class)
        .hasMessageContaining("GF(7)");
  }

  @Test
  void certificationProvesWhatIsOtherwiseVeryLikely() {
    GroebnerBasis basis = SmallSystems.family("katsura-6", "QQ");
    RealSolutions likely = basis.realSolutions();
    RealSolutions certain = basis.realSolutions(GroebnerOptions.defaults().withCertification(true));

    assertThat(likely).hasToString(certain.toString()).returns(false, Solutions::isProven);
    assertThat(certain.isProven()).isTrue();
    assertThat(rational("x", "x^2 - 2").realSolutions().isProven()).isTrue();
  }

  @Test
  void aTimeoutEndsTheSearch() {
    GroebnerBasis basis = rational("x,y", "x^60 - 2*y - 1", "y^60 - 3*x - 1");

    assertThatThrownBy(
            () ->
                basis.realSolutions(GroebnerOptions.defaults().withTimeout(Duration.ofMillis(50))))
        .isInstanceOf(TimeLimitException.class);
  }
}
