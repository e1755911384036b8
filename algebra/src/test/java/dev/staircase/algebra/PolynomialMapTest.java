package dev.staircase.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.error.InvalidArgumentException;
import java.util.List;
import org.junit.jupiter.api.Test;

class PolynomialMapTest {
  private static final PolynomialRing PLANE = PolynomialRing.of(List.of("x", "y"), "lex", "QQ");
  private static final PolynomialRing LINE = PolynomialRing.of(List.of("x"), "lex", "QQ");

  private static PolynomialMap fromCurve(String curve, String... images) {
    return PolynomialMap.of(
        Ideal.parse(PLANE, curve), Ideal.parse(LINE), LINE.parseAll(List.of(images)));
  }

  @Test
  void parabolaIsALineButTheCuspIsNot() {
    PolynomialMap cusp = fromCurve("y^2 - x^3", "x^2", "x^3");

    assertThat(fromCurve("y - x^2", "x", "x^2").inverse().orElseThrow().images())
        .containsExactly(PLANE.parse("x"));
    assertThat(cusp.isInjective()).isTrue();
    assertThat(cusp.isSurjective()).isFalse();
    assertThat(cusp.inverse()).isEmpty();
    assertThat(fromCurve("0", "x", "x^2").isIsomorphism()).isFalse();
  }

  @Test
  void automorphismComposedWithItsInverseIsTheIdentity() {
    PolynomialMap shear =
        PolynomialMap.of(PLANE, PLANE, PLANE.parseAll(List.of("x + (y + x^2)^3", "y + x^2")));

    assertThat(shear.andThen(shear.inverse().orElseThrow()).images())
        .isEqualTo(PLANE.parseAll(List.of("x", "y")));
  }

  @Test
  void preimagesMapBackToWhatTheyCameFrom() {
    for (int seed = 0; seed < 10; seed++) {
      RandomIdeals random = new RandomIdeals("GF(101)", seed);
      PolynomialMap map =
          PolynomialMap.of(Ideal.parse(random.ring), random.ideal(), random.polynomials(3, 2));
      Polynomial image = map.apply(random.polynomial(3));

      assertThat(map.apply(map.preimage(image).orElseThrow())).isEqualTo(image);
      assertThat(map.kernel().generators()).allMatch(f -> map.apply(f).isZero());
    }
  }

  @Test
  void basePointsAddNoComponentToAnImplicitEquation() {
    PolynomialRing space = PolynomialRing.of(List.of("x", "y", "z"), "lex", "QQ");
    List<Polynomial> numerators = PLANE.parseAll(List.of("x^2", "y^2", "x"));
    List<Polynomial> denominators = PLANE.parseAll(List.of("y", "x", "1"));

    assertThat(Parametrization.rational(space, numerators, denominators).implicitize())
        .isEqualTo(Ideal.parse(space, "x^2*y - z^3"));
  }

  @Test
  void faultsAreNamed() {
    assertThatThrownBy(() -> fromCurve("y - x^2", "x", "x^3"))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessageContaining("not well defined");
    assertThatThrownBy(() -> fromCurve("0", "x")).hasMessageContaining("needs 2 images");
    assertThatThrownBy(
            () -> Parametrization.rational(LINE, List.of(PLANE.one()), List.of(PLANE.zero())))
        .hasMessageContaining("the denominator of 'x' is zero");
    assertThatThrownBy(() -> FieldExtension.of(Ideal.parse(LINE, "x^2 - 1")))
        .hasMessageContaining("not prime");
    assertThatThrownBy(() -> FieldExtension.of(Ideal.parse(PLANE, "x")))
        .hasMessageContaining("infinitely many");
    assertThatThrownBy(
            () ->
                FieldExtension.of(Ideal.parse(LINE, "x^2 - 2"))
                    .minimalPolynomial(LINE.one(), LINE.parse("x^4 - 4"), "t"))
        .hasMessageContaining("is zero in this field");
  }
}
