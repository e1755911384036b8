package dev.staircase;

import static dev.staircase.SmallSystems.polynomial;
import static dev.staircase.SmallSystems.polynomials;
import static dev.staircase.SmallSystems.ring;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.RingMismatchException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialTest {
  private final Random random = new Random(1);

  @Test
  void theManualsArithmeticHolds() {
    PolynomialRing ring = PolynomialRing.of(List.of("x", "y", "z"), "grevlex", "QQ");
    Polynomial f = ring.parse("x^2*y - 0.75*z + 1");
    Polynomial g = f.derivative("x").substitute("y", ring.parse("z + 1")); // 2*x*z + 2*x
    Rational value = f.evaluate(1, 2, 2); // 3/2
    Division division = f.divide(List.of(ring.parse("x*y - 1"))); // quotient x

    assertThat(g).hasToString("2*x*z + 2*x");
    assertThat(value).hasToString("3/2");
    assertThat(division.quotients()).hasToString("[x]");
    assertThat(division.remainder()).hasToString("x - 3/4*z + 1");
    assertThat(List.of(f.degree(), f.degree("x"), f.termCount(), ring.zero().degree()))
        .hasToString("[3, 2, 3, -1]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "QQ",
        "GF(5)",
        "GF(2147483647)",
        "GF(9223372036854775783)",
        "GF(18446744073709551557)"
      })
  void arithmeticCommutesWithEvaluationAndDivisionMultipliesOut(String field) {
    PolynomialRing ring = ring("x,y,z", "lex(1),grevlex(2)", field);
    for (int round = 0; round < 200; round++) {
      Polynomial f = polynomial(ring, random, 4).multiply(Rational.of(2, 3));
      Polynomial g = polynomial(ring, random, 3).multiply(Rational.of(-1, 7));
      List<Rational> point = random.longs(3, -9, 9).mapToObj(n -> Rational.of(n, 2)).toList();
      Rational a = f.evaluate(point);
      Rational b = g.evaluate(point);
      assertThat(f.subtract(g).evaluate(point)).isEqualTo(ring.field().element(a.subtract(b)));
      assertThat(f.multiply(g.pow(3)).evaluate(point))
          .isEqualTo(ring.field().element(a.multiply(b.pow(3))));
      assertThat(f.substitute("y", g).evaluate(point))
          .isEqualTo(f.evaluate(List.of(point.get(0), b, point.get(2))));
      assertThat(f.multiply(g).derivative("z"))
          .isEqualTo(f.derivative("z").multiply(g).add(g.derivative("z").multiply(f)));
      assertThat(ring.parse(f.toString())).isEqualTo(f).hasSameHashCodeAs(f);

      List<Polynomial> divisors = polynomials(ring, random, 3, 2);
      Division division = f.divide(divisors);
      Polynomial sum = division.remainder();
      for (int i = 0; i < divisors.size(); i++) {
        sum = sum.add(divisors.get(i).multiply(division.quotients().get(i)));
      }
      assertThat(sum).isEqualTo(f);
    }
  }

  @Test
  void exponentsWidenUpToTheLimitAndNeverWrap() {
    PolynomialRing ring = ring("a,b,c,d,e,f,g,h", "grevlex", "GF(7)");
    Polynomial a = ring.variable("a");
    Polynomial huge = a.pow(1 << 30);
    assertThat(a.pow(63).multiply(a)).hasToString("a^64");
    assertThat(huge.add(a).subtract(huge)).isEqualTo(a).hasSameHashCodeAs(a);
    assertThat(huge.multiply(a.pow((1 << 30) - 1))).hasToString("a^2147483647");
    assertThatThrownBy(() -> huge.multiply(huge)).isInstanceOf(LimitExceededException.class);
  }

  @Test
  void substitutionIsSimultaneous() {
    PolynomialRing ring = ring("x,y", "lex", "QQ");
    assertThat(
            ring.parse("x^2 - y")
                .substitute(Map.of("x", ring.variable("y"), "y", ring.variable("x"))))
        .hasToString("-x + y^2");
  }

  @Test
  void ringsDoNotMixUntilConverted() {
    PolynomialRing ring = ring("x,y", "lex", "GF(7)");
    Polynomial rational = ring("z,y,x", "grevlex", "QQ").parse("y^2/2 + x");
    assertThat(ring.convert(rational)).hasToString("x + 4*y^2");
    assertThatThrownBy(() -> ring.one().add(rational))
        .isInstanceOf(RingMismatchException.class)
        .hasMessageContainingAll("QQ[z, y, x]", "GF(7)[x, y]");
    assertThatThrownBy(() -> ring.groebnerBasis(List.of(ring("x,y", "grlex", "GF(7)").one())))
        .isInstanceOf(RingMismatchException.class);
    assertThatThrownBy(() -> rational.ring().convert(ring.one()))
        .isInstanceOf(RingMismatchException.class);
    assertThatThrownBy(() -> ring.convert(rational.ring().variable("z")))
        .hasMessageContaining("'z'");
  }

  @Test
  void senselessQuestionsNameTheirCause() {
    PolynomialRing ring = ring("x,y", "lex", "QQ");
    assertThatThrownBy(() -> ring.zero().leadingTerm())
        .isInstanceOf(UndefinedOperationException.class);
    assertThatThrownBy(() -> ring.one().pow(-1)).isInstanceOf(InvalidArgumentException.class);
    assertThatThrownBy(() -> ring.one().evaluate(1)).hasMessageContaining("needs 2 coordinates");
    assertThatThrownBy(() -> ring.term(Rational.ONE, 1, -1)).hasMessageContaining("none negative");
    assertThatThrownBy(() -> ring.one().derivative("t"))
        .hasMessageContaining("'t' is not a variable");
  }
}
