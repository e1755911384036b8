package dev.staircase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.error.TimeLimitException;
import dev.staircase.field.Rational;
import dev.staircase.groebner.F4;
import dev.staircase.testing.Equations;
import dev.staircase.testing.ExtensionField;
import dev.staircase.testing.Families;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionBasesTest {
  private static final GroebnerOptions F4 = GroebnerOptions.defaults().withAlgorithm(Algorithm.F4);
  private static final List<String> SPACE = List.of("x", "y", "z");

  private static GroebnerBasis basis(String field, String order, String... equations) {
    PolynomialRing ring = PolynomialRing.of(List.of("x", "y"), order, field);
    return ring.groebnerBasis(ring.parseAll(List.of(equations)), F4);
  }

  static List<ExtensionField> finiteFields() {
    return ExtensionField.FINITE;
  }

  /** Dense quadrics through a point, which are large enough for the lanes. */
  @Tag("lanes")
  @ParameterizedTest
  @MethodSource("finiteFields")
  void aPlantedPointIsFound(ExtensionField field) {
    Equations quadrics = Families.named("quadrics-6");
    PolynomialRing ring = PolynomialRing.of(quadrics.variables(), "grevlex", field.toString());
    Random random = new Random(2);
    Supplier<Polynomial> element =
        () -> ring.parse(field.coefficient(random) + field.coefficient(random).substring(1));
    List<Polynomial> point = Stream.generate(element).limit(6).toList();
    List<Polynomial> system = new ArrayList<>();
    while (system.size() < 7) {
      PolynomialBuilder sum = ring.builder();
      Polynomial all =
          PolynomialRing.of(ring.variables(), "lex", "QQ").parse(quadrics.polynomials().get(0));
      IntStream.range(0, all.termCount())
          .forEach(term -> sum.addTerm(element.get(), all.exponents(term)));
      system.add(sum.build().subtract(sum.build().compose(ring, point)));
    }
    GroebnerBasis basis = ring.groebnerBasis(system);
    assertThat(basis.finiteFieldSolutions().points()).contains(point);
    assertThat(basis.normalForms(system)).allMatch(Polynomial::isZero);
    assertThat(ring.groebnerBasis(system, F4.withProbabilisticLinearAlgebra(true).withThreads(2)))
        .isEqualTo(basis);
    assertThat(GroebnerTrace.learn(ring, system).apply(system)).isEqualTo(basis);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GF(2)[g]/(g^2 + g + 1)", "GF(2)[g]/(g^3 + g + 1)", "GF(3)[g]/(g^2 + 1)"})
  void pointsAreThoseThatTryingAllFinds(String field) {
    PolynomialRing ring = PolynomialRing.of(List.of("x", "y"), "grevlex", field);
    List<Polynomial> elements =
        IntStream.range(0, 81)
            .mapToObj(n -> ring.parse(n % 3 + "+" + n / 3 % 3 + "*g+" + n / 9 + "*g^2"))
            .distinct()
            .toList();
    Random random = new Random(3);
    for (int trial = 0; trial < 20; trial++) {
      List<Polynomial> system =
          ring.parseAll(ExtensionField.FINITE.get(0).system(ring.variables(), random));
      Solutions<List<Polynomial>> solutions = ring.groebnerBasis(system).finiteFieldSolutions();
      if (solutions.isFinite()) {
        assertThat(solutions.points())
            .containsExactlyInAnyOrderElementsOf(
                elements.stream()
                    .flatMap(x -> elements.stream().map(y -> List.of(x, y)))
                    .filter(point -> system.stream().allMatch(f -> f.compose(ring, point).isZero()))
                    .toList());
      }
    }
  }

  /** Small values and small fields make special instances common. */
  @ParameterizedTest
  @ValueSource(longs = {0, 2, 3, 101})
  void whereTheConditionsHoldValuesGiveTheInstancesBasis(long characteristic) {
    ExtensionField field = ExtensionField.functions(characteristic, "m", "n");
    Random random = new Random(characteristic);
    int held = 0;
    int needed = 0;
    for (int trial = 0; trial < Integer.getInteger("conditions.systems", 20); trial++) {
      PolynomialRing ring =
          PolynomialRing.of(
              SPACE.subList(0, 2), trial % 2 == 0 ? "lex" : "grevlex", field.toString());
      PolynomialRing plain =
          PolynomialRing.of(ring.variables(), ring.order(), ring.field().primeField());
      List<Polynomial> system = ring.parseAll(field.system(ring.variables(), random));
      GroebnerBasis basis = ring.groebnerBasis(system);
      List<Polynomial> conditions = basis.conditions();
      for (int point = 0; point < 16; point++) {
        List<Rational> values = List.of(Rational.of(point / 4 - 1), Rational.of(point % 4 - 1));
        List<Polynomial> expected =
            plain
                .groebnerBasis(system.stream().map(f -> f.specialize(values)).toList())
                .polynomials();
        if (conditions.stream().noneMatch(condition -> condition.evaluate(values).isZero())) {
          assertThat(basis.polynomials())
              .as("%s at %s", system, values)
              .map(f -> f.specialize(values))
              .isEqualTo(expected);
          held++;
        } else if (expected.size() != basis.polynomials().size()) {
          needed++;
        }
      }
    }
    assertThat(held).isGreaterThan(100);
    assertThat(needed).isPositive();
  }

  @Test
  void conditionsHoldMoreThanDenominators() {
    assertThat(basis("QQ(m)", "lex", "m*x", "(m - 1)^2*y").conditions()).hasToString("[m, m - 1]");
    assertThat(basis("QQ(a, b)", "lex", "x - a", "x - b").conditions()).hasToString("[a - b]");
    assertThat(basis("QQ(m)", "lex", "x/m").conditions()).hasToString("[m]");
    assertThat(basis("GF(2)(s, t)", "lex", "(s^2 + t^4)*x").conditions()).hasToString("[t^2 + s]");
    assertThat(basis("QQ(m)", "lex", "0").conditions()).isEmpty();
  }

  static Stream<ExtensionField> oneOfEachKind() {
    return Stream.of(
        ExtensionField.algebraic(2, "g^8 + g^4 + g^3 + g + 1"),
        ExtensionField.algebraic(32003, "g^2 + 1"),
        ExtensionField.algebraic(Long.MAX_VALUE - 24, "g^2 + 1"),
        ExtensionField.algebraic(0, "2*g^3 + g - 7"),
        ExtensionField.functions(0, "g"),
        ExtensionField.functions(2, "g"));
  }

  @ParameterizedTest
  @MethodSource("oneOfEachKind")
  void quotientsAndChangesOfOrderWork(ExtensionField field) {
    PolynomialRing ring = PolynomialRing.of(SPACE, "grevlex", field.toString());
    List<Polynomial> system =
        ring.parseAll(List.of("x^2 + g*y + z - 1", "y^2 + x*z + g", "z^2 + x + y/g"));
    GroebnerBasis basis = ring.groebnerBasis(system, F4);
    assertThat(basis.dimension()).isZero();
    assertThat(basis.degree()).isEqualTo(8);
    assertThat(ring.isGroebnerBasis(basis.polynomials())).isTrue();
    GroebnerBasis lex = basis.inOrder("lex");
    assertThat(lex.degree()).isEqualTo(8);
    assertThat(lex.polynomials()).map(ring::convert).allMatch(basis::contains);
    Polynomial f = ring.parse("z + 1");
    assertThat(basis.normalForm(basis.quotientRing().inverse(f).orElseThrow().multiply(f)))
        .isEqualTo(ring.one());
    assertThat(basis.quotientRing().minimalPolynomial(f, "t").compose(ring, List.of(f)))
        .matches(basis::contains);
    Polynomial member = basis.polynomials().get(2);
    List<Polynomial> factors = basis.certificate(member).orElseThrow();
    assertThat(
            IntStream.range(0, 3)
                .mapToObj(i -> factors.get(i).multiply(system.get(i)))
                .reduce(ring.zero(), Polynomial::add))
        .isEqualTo(member);
  }

  @ParameterizedTest
  @MethodSource("oneOfEachKind")
  void zeroAndUnitIdealsAndLargeExponents(ExtensionField field) {
    assertThat(basis(field.toString(), "lex", "0").dimension()).isEqualTo(2);
    assertThat(basis(field.toString(), "lex", "x - g", "x*g - 1", "0").isUnitIdeal()).isTrue();
    GroebnerBasis wide = basis(field.toString(), "lex", "x - g*y^40000", "x^2 - g");
    assertThat(wide.polynomials())
        .isEqualTo(wide.ring().parseAll(List.of("y^80000 - 1/g", "x - g*y^40000")));
  }

  /** In the first field of samples, t^q is t at every point. */
  @ParameterizedTest
  @CsvSource({"2, 4096", "4099, 4099"})
  void aPowerIsNotTakenForAnotherThatHasTheSameValues(int prime, int size) {
    GroebnerBasis basis = basis("GF(" + prime + ")(t)", "grevlex", "x - t^" + size, "y");
    assertThat(basis.polynomials()).isEqualTo(basis.ring().parseAll(List.of("y", "x - t^" + size)));
  }

  /** The first takes a field without tables, and the last prime is too large for samples. */
  @Test
  void tooFewPointsStillGiveTheBasis() {
    for (String field : List.of("GF(1031)(t)", "GF(2)(t)", "GF(2^89 - 1)(t)")) {
      GroebnerBasis basis = basis(field, "grevlex", "(t^1100 + 1)*x - y", "y - t");
      assertThat(basis.polynomials())
          .isEqualTo(basis.ring().parseAll(List.of("y - t", "x - t/(t^1100 + 1)")));
    }
  }

  @Test
  void inseparableEquationsAreNoDifferent() {
    GroebnerBasis basis = basis("GF(2)(t)", "lex", "x^2 - t", "y^2 - t", "x*y + t*x + y + t");
    assertThat(basis)
        .isEqualTo(
            basis.ring().groebnerBasis(basis.generators(), F4.withAlgorithm(Algorithm.BUCHBERGER)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"GF(3)[g]/(g^5 + 2*g + 1)", "QQ[g]/(g^5 - g - 1)", "QQ(g)", "GF(2)(g, h)"})
  void timeoutsHold(String field) {
    Equations katsura = Families.named("katsura-13");
    PolynomialRing ring = PolynomialRing.of(katsura.variables(), "grevlex", field);
    List<Polynomial> system =
        katsura.polynomials().stream()
            .map(f -> ring.parse(f.replaceAll("(?<![x\\d])2\\*", "g*")))
            .toList();
    assertThatThrownBy(() -> ring.groebnerBasis(system, F4.withTimeout(Duration.ofMillis(100))))
        .isInstanceOf(TimeLimitException.class);
  }

  @Test
  void theImaginaryUnitIsI() {
    List<ComplexPoint> points =
        basis("QQ[j]/(j^2 + 1)", "lex", "(x - 1 - 2j)^2*(x + j)", "y = j*x")
            .complexSolutions()
            .points();
    assertThat(points).hasToString("[[0.0 - 1.0i, 1.0], [1.0 + 2.0i, -2.0 + 1.0i]]");
    assertThat(points).map(ComplexPoint::multiplicity).containsExactly(1, 2);
    assertThat(basis("QQ[j]/(j^2 + 1)", "lex", "x - j", "x", "y").complexSolutions().isEmpty())
        .isTrue();
  }

  @Test
  void aSmallPartKeepsItsOwnDigits() {
    ComplexPoint point =
        basis("QQ[I]/(I^2 + 1)", "lex", "3x = 1 + 1e-40*I", "y").complexSolutions().points().get(0);
    assertThat(point.toBigDecimals(20))
        .hasToString("[0.33333333333333333333, 3.3333333333333333333E-41, 0, 0]");
  }
}
