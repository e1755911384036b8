package dev.staircase;

import static dev.staircase.SmallSystems.basis;
import static dev.staircase.SmallSystems.rational;
import static dev.staircase.SmallSystems.ring;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import dev.staircase.testing.Case;
import dev.staircase.testing.Singular;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QuotientRingTest {
  static Stream<Case> cases() {
    return Case.withOp(
        "standard-monomials", "multiplication-table", "inverse", "minimal-polynomial");
  }

  static Stream<String> fields() {
    return Stream.of(
        "QQ",
        "GF(2)",
        "GF(7)",
        "GF(2147483647)",
        "GF(9223372036854775783)",
        "GF(170141183460469231731687303715884105727)");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithTheTextbook(Case example) {
    GroebnerBasis basis = basis(example);
    PolynomialRing ring = basis.ring();
    QuotientRing quotient = basis.quotientRing();
    JsonNode expected = example.expected();
    Polynomial f = ring.parse(example.input().path("polynomial").asText("0"));
    switch (example.op()) {
      case "standard-monomials" ->
          assertThat(quotient.standardMonomials())
              .isEqualTo(ring.parseAll(Case.strings(expected.get("monomials"))));
      case "multiplication-table" ->
          assertThat(quotient.multiplicationTable())
              .isEqualTo(
                  expected
                      .get("table")
                      .valueStream()
                      .map(Case::strings)
                      .map(ring::parseAll)
                      .toList());
      case "inverse" ->
          assertThat(quotient.inverse(f))
              .isEqualTo(Optional.ofNullable(expected.get("inverse").textValue()).map(ring::parse));
      default -> {
        Polynomial below = ring.parse(example.input().path("denominator").asText("1"));
        Polynomial minimal =
            quotient.minimalPolynomial(f.multiply(quotient.inverse(below).orElseThrow()), "t");
        assertThat(minimal).isEqualTo(minimal.ring().parse(expected.get("polynomial").asText()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void coordinatesAndMatricesMultiplyAsPolynomialsDo(String field) {
    Random random = new Random(1);
    for (int round = 0; round < 12; round++) {
      PolynomialRing ring = ring("x,y,z", round % 3 == 0 ? "lex" : "grevlex", field);
      GroebnerBasis basis = SmallSystems.finite(ring, random, 16);
      QuotientRing quotient = basis.quotientRing();
      Polynomial f = SmallSystems.polynomial(ring, random, 4);
      Polynomial g = SmallSystems.polynomial(ring, random, 4);
      Rational[] b = quotient.coordinates(g).toArray(Rational[]::new);
      List<Rational> byMatrix = new ArrayList<>();
      for (List<Rational> row : quotient.multiplicationMatrix(f)) {
        Rational sum = Rational.ZERO;
        for (int j = 0; j < b.length; j++) {
          sum = sum.add(row.get(j).multiply(b[j]));
        }
        byMatrix.add(sum);
      }
      quotient.multiply(quotient.coordinates(f).toArray(Rational[]::new), b, b);

      assertThat(quotient.size()).isEqualTo(basis.degree());
      assertThat(quotient.element(byMatrix)).isEqualTo(basis.normalForm(f.multiply(g)));
      assertThat(quotient.element(List.of(b))).isEqualTo(basis.normalForm(f.multiply(g)));
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  void anElementIsInvertibleExactlyWhenItVanishesNowhere(String field) {
    Random random = new Random(2);
    PolynomialRing ring = ring("x,y,z", "grevlex", field);
    for (int round = 0; round < 20; round++) {
      GroebnerBasis basis = SmallSystems.finite(ring, random, 16);
      Polynomial f = SmallSystems.polynomial(ring, random, 2);
      List<Polynomial> larger = new ArrayList<>(basis.polynomials());
      larger.add(f);
      Optional<Polynomial> inverse = basis.quotientRing().inverse(f);

      assertThat(inverse.isPresent()).isEqualTo(ring.groebnerBasis(larger).isUnitIdeal());
      inverse.ifPresent(g -> assertThat(basis.normalForm(f.multiply(g))).isEqualTo(ring.one()));
    }
  }

  @Test
  void minimalPolynomialsAreSingularsEliminants() {
    Random random = new Random(3);
    StringBuilder script = new StringBuilder();
    List<Polynomial> ours = new ArrayList<>();
    for (int round = 0; round < 40; round++) {
      PolynomialRing ring = ring("x,y", "grevlex", round % 2 == 0 ? "QQ" : "GF(3)");
      GroebnerBasis basis = SmallSystems.finite(ring, random, 12);
      Polynomial f = SmallSystems.polynomial(ring, random, 2);
      ours.add(basis.quotientRing().minimalPolynomial(f, "t"));
      script.append(SmallSystems.inSingular(basis, "dp").replace("(x,y)", "(x,y,t)"));
      script.append("eliminate(std(@i + (t - (%s))), x*y)[1]; kill @r;\n".formatted(f));
    }
    List<String> theirs = Singular.run(script.toString());
    for (int i = 0; i < ours.size(); i++) {
      assertThat(ours.get(i)).isEqualTo(ours.get(i).ring().parse(theirs.get(i)).monic());
    }
  }

  @Test
  void relationsAmongElementsAreTheKernel() {
    GroebnerBasis basis = rational("x,y", "x^2 - 2", "y^2 - 3");
    PolynomialRing target = ring("u,v", "lex", "QQ");
    List<Polynomial> elements = basis.ring().parseAll(List.of("x*y", "x + y"));

    assertThat(basis.quotientRing().relations(target, elements, GroebnerOptions.defaults()))
        .isEqualTo(basis(target, "v^2 = 5 + 2*u", "u^2 = 6"));
  }

  @Test
  void anInfiniteQuotientHasInversesButNoTable() {
    GroebnerBasis hyperbola = rational("x,y", "x*y - 1");
    PolynomialRing ring = hyperbola.ring();

    assertThat(hyperbola.quotientRing().inverse(ring.parse("2*x^2"))).contains(ring.parse("y^2/2"));
    assertThat(hyperbola.quotientRing().inverse(ring.parse("x + 1"))).isEmpty();
    assertThatThrownBy(hyperbola.quotientRing()::multiplicationTable)
        .isInstanceOf(UndefinedOperationException.class)
        .hasMessageContainingAll("multiplication table", "dimension 1", "'y' is free");
  }

  @Test
  void theZeroRingHasNoCoordinates() {
    GroebnerBasis unit = rational("x", "1");

    assertThat(unit.quotientRing().standardMonomials()).isEmpty();
    assertThat(unit.quotientRing().multiplicationTable()).isEmpty();
    assertThat(unit.quotientRing().minimalPolynomial(unit.ring().variable(0), "t"))
        .hasToString("1");
  }

  @Test
  void badCoordinatesAreRefused() {
    QuotientRing quotient = basis(ring("x", "lex", "GF(7)"), "x^2 + 1").quotientRing();

    assertThatThrownBy(() -> quotient.multiply(new long[2], new long[3], new long[2]))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("2 coordinates, not 3");
    assertThatThrownBy(() -> quotient.multiply(new long[] {0, 7}, new long[2], new long[2]))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("0..6");
  }

  @Test
  void aHugeStaircaseIsRefused() {
    assertThatThrownBy(rational("x,y", "x^100000", "y^100000").quotientRing()::standardMonomials)
        .isInstanceOf(LimitExceededException.class);
  }
}
