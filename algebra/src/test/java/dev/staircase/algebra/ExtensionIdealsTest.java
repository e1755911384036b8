package dev.staircase.algebra;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.modules.FreeModule;
import dev.staircase.algebra.rings.CoefficientRings;
import dev.staircase.testing.ExtensionField;
import dev.staircase.testing.Singular;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExtensionIdealsTest {
  private static PolynomialRing space(Object field) {
    return PolynomialRing.of(List.of("x", "y", "z"), "grevlex", field.toString());
  }

  static Stream<ExtensionField> fields() {
    return Stream.of(
        ExtensionField.algebraic(2, "g^4 + g + 1"),
        ExtensionField.algebraic(31, "g^2 + 1"),
        ExtensionField.algebraic(0, "g^2 - 2"),
        ExtensionField.functions(0, "g"),
        ExtensionField.functions(101, "t1", "g"));
  }

  @ParameterizedTest
  @MethodSource("fields")
  void operationsAgreeWithSingular(ExtensionField field) {
    PolynomialRing ring = space(field);
    String[] first = {"(x - g)*(y^2 - g*z)", "(x - g)^2*(x*z + y)"};
    String[] second = {"x - g", "y*z - g - 1"};
    Ideal i = Ideal.parse(ring, first);
    Ideal j = Ideal.parse(ring, second);
    List<String> answers =
        Singular.run(
            field.singularRing(ring.variables(), "dp")
                + "LIB \"elim.lib\"; ideal i = %s; ideal j = %s;"
                    .formatted(String.join(",", first), String.join(",", second))
                + Stream.of(
                        "intersect(i, j)",
                        "quotient(i, j)",
                        "sat(i, x - g)[1]",
                        "eliminate(i + j^2, x)",
                        "i * j")
                    .map(it -> "print(string(std(" + it + ")));")
                    .collect(joining()));
    assertThat(
            List.of(
                i.intersect(j),
                i.quotient(j),
                i.saturate(ring.parse("x - g")),
                i.add(j.multiply(j)).eliminate(List.of("x")),
                i.multiply(j)))
        .isEqualTo(answers.stream().map(answer -> Ideal.parse(ring, answer.split(","))).toList());
  }

  @ParameterizedTest
  @MethodSource("fields")
  void plantedComponentsAreFound(ExtensionField field) {
    PolynomialRing ring = space(field);
    Ideal plane = Ideal.parse(ring, "x - g*y");
    Ideal line = Ideal.parse(ring, "x - g*y", "z - 1/g");
    Ideal point = Ideal.parse(ring, "x - 1", "y - g", "z");
    Ideal ideal = plane.multiply(line).intersect(point.multiply(point));
    assertThat(ideal.minimalPrimes()).containsExactly(plane, point);
    assertThat(ideal.radical()).isEqualTo(plane.intersect(point));
    assertThat(ideal.radicalContains(ring.parse("(x - g*y)*z"))).isTrue();
    List<PrimaryComponent> components = ideal.primaryDecomposition();
    assertThat(components).map(PrimaryComponent::prime).containsExactly(plane, point, line);
    assertThat(components).map(PrimaryComponent::isEmbedded).containsExactly(false, false, true);
    assertThat(components.stream().map(PrimaryComponent::primary).reduce(Ideal::intersect))
        .contains(ideal);
    assertThat(List.of(ideal.isPrime(), line.isPrime(), plane.multiply(plane).isPrime()))
        .containsExactly(false, true, false);
    assertThat(line.homogenize("h").generators())
        .contains(line.homogenize("h").ring().parse("z - h/g"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          QQ[r]/(r^2 - 2)        | x^4 + 1               | {x^2 + r*x + 1=1, x^2 - r*x + 1=1}
          QQ[I]/(I^2 + 1)        | (x^2 + y^2)*(x - I*y) | {x + I*y=1, x - I*y=2}
          GF(2)[g]/(g^2 + g + 1) | x^3 + 1               | {x + (g + 1)=1, x + 1=1, x + g=1}
          QQ(m)                  | m^3*x^2 - m           | {x + 1/m=1, x - 1/m=1}
          GF(2)(t)               | x^4 + t^2             | {x^2 + t=2}
          """)
  void polynomialsFactorOverTheField(String field, String polynomial, String factors) {
    Polynomial f = space(field).parse(polynomial);
    assertThat(Polynomials.factor(f)).hasToString(factors);
    assertThat(
            Polynomials.gcd(f.multiply(f.ring().parse("y + 1")), f.multiply(f.ring().parse("z"))))
        .isEqualTo(f.monic());
  }

  @Test
  void componentsThatTieTheLettersAreGone() {
    Ideal ideal = Ideal.parse(space("QQ(m)"), "m*x", "(m - 1)*y");
    assertThat(ideal.minimalPrimes()).containsExactly(Ideal.parse(ideal.ring(), "x", "y"));
    assertThat(Ideal.parse(ideal.ring(), "x - m", "x").minimalPrimes()).isEmpty();
  }

  @Test
  void mapsTakeLettersAsCoefficients() {
    PolynomialRing plane = PolynomialRing.of(List.of("x", "y"), "lex", "QQ(r)");
    PolynomialRing line = PolynomialRing.of(List.of("s"), "lex", "QQ(r)");
    assertThat(PolynomialMap.of(plane, line, line.parseAll(List.of("r*s^2", "s^3"))).kernel())
        .isEqualTo(Ideal.parse(plane, "x^3 - r^3*y^2"));
  }

  @Test
  void modulesSayThatTheyAreNotOffered() {
    assertThatThrownBy(() -> FreeModule.of(space("QQ(m)"), 2))
        .hasMessageContaining("not over QQ(m)");
    assertThatThrownBy(() -> CoefficientRings.polynomials(space("QQ(m)")))
        .hasMessageContaining("not over QQ(m)");
  }
}
