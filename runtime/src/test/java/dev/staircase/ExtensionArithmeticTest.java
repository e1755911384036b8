package dev.staircase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.staircase.error.LimitExceededException;
import dev.staircase.error.RingMismatchException;
import dev.staircase.error.SyntaxException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import dev.staircase.testing.ExtensionField;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionArithmeticTest {
  private static final String BYTES = "GF(2)[g]/(g^8 + g^4 + g^3 + g + 1)";

  private static PolynomialRing plane(Object field) {
    return PolynomialRing.of(List.of("x", "y"), "grevlex", field.toString());
  }

  static Stream<ExtensionField> fields() {
    return Stream.of(
            ExtensionField.FINITE,
            ExtensionField.NUMBER_FIELDS,
            ExtensionField.FUNCTIONS,
            List.of(
                ExtensionField.algebraic(5, "g + 2"),
                ExtensionField.algebraic(Long.MAX_VALUE - 24, "g^2 + 1"),
                ExtensionField.functions(2305843009213693951L, "s", "t")))
        .flatMap(List::stream);
  }

  private static Polynomial fraction(ExtensionField field, PolynomialRing ring, Random random) {
    Polynomial below = ring.parse(field.coefficient(random) + "+" + field.coefficient(random));
    return ring.parse(field.coefficient(random))
        .multiply(below.isZero() ? below : below.reciprocal());
  }

  @ParameterizedTest
  @MethodSource("fields")
  void ringLawsHoldAndPrintingReadsBack(ExtensionField field) {
    PolynomialRing ring = plane(field);
    Random random = new Random(1);
    Supplier<Polynomial> draw =
        () ->
            ring.parse(field.system(ring.variables(), random).get(0))
                .multiply(fraction(field, ring, random))
                .add(fraction(field, ring, random));
    for (int trial = 0; trial < 3; trial++) {
      Polynomial f = draw.get();
      Polynomial g = draw.get();
      Polynomial h = draw.get();
      Polynomial product = f.multiply(g.add(h));
      assertThat(product)
          .isEqualTo(h.multiply(f).add(g.multiply(f)))
          .hasSameHashCodeAs(g.add(h).multiply(f));
      assertThat(ring.parse(product.toString())).isEqualTo(product);
      assertThat(f.multiply(g).derivative("x"))
          .isEqualTo(f.derivative("x").multiply(g).add(g.derivative("x").multiply(f)));
      Division division = product.add(g).divide(List.of(f));
      assertThat(division.quotients().get(0).multiply(f).add(division.remainder()))
          .isEqualTo(product.add(g));
      PolynomialBuilder rebuilt = ring.builder();
      IntStream.range(0, f.termCount())
          .forEach(term -> rebuilt.addTerm(f.coefficientOf(term), f.exponents(term)));
      assertThat(rebuilt.build()).isEqualTo(f);
    }
  }

  /** FIPS 197, section 4.2: {57} times {83} is {c1}. */
  @Test
  void bytesMultiplyAsInTheAes() {
    assertThat(plane(BYTES).parse("(g^6 + g^4 + g^2 + g + 1)*(g^7 + g + 1)*x"))
        .hasToString("(g^7 + g^6 + 1)*x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GF(2)[g]/(g^4 + g + 1) | x^2 + y + g^3 y + g^16     | x^2 + (g^3 + 1)*y + g
          GF(31)[g]/(g^2 + 1)    | x/g - 1                    | 30*g*x + 30
          QQ[r]/(r^2 - 2)        | x/(1 + r) - r^-1*y - r - 1 | (r - 1)*x - 1/2*r*y - (r + 1)
          QQ[r]/(2*r^2 - 1)      | (r x)^2                    | 1/2*x^2
          QQ(m, n)               | x - 2*m*y/(m^2 + 1)        | x - (2*m)/(m^2 + 1)*y
          QQ(m, n)               | (m^2 - n^2)/(2n - 2m)*x    | -(1/2*m + 1/2*n)*x
          QQ(m, n)               | x/(m*n) + m^2*y/(3*n^2)    | 1/(m*n)*x + m^2/(3*n^2)*y
          QQ(a[1], a[2])         | x/a[2]^2                   | 1/a[2]^2*x
          GF(2)(t)               | (t^2 + 1)/(t + 1)*x        | (t + 1)*x
          """)
  void coefficientsPrintInParenthesesUnlessOneTerm(String field, String text, String printed) {
    assertThat(plane(field).parse(text)).hasToString(printed);
    assertThat(plane(plane(field).field())).isEqualTo(plane(field));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GF(256)                       | 3  | write GF(2)[g]/(g^8 + g^4 + g^3 + g + 1)
          GF(2^8)                       | 3  | write GF(2)[g]/(g^8 + g^4 + g^3 + g + 1)
          GF(961)                       | 3  | write GF(31)[g]/(g^2 + 1)
          GF(2^300)                     | 3  | a degree of at most 256
          GF(2)[g]/(g^4 + g^2 + 1)      | 10 | with the factor g^2 + g + 1
          GF(2)[g]/(g^5 + g + 1)        | 10 | with the factor g^2 + g + 1
          GF(5)[g]/(g^2 + 1)            | 10 | reducible over GF(5), with the factor g +
          QQ[r]/(r^4 + 4)               | 7  | reducible over QQ, with the factor r^2
          QQ[r]/(r^3)                   | 7  | with the factor r
          QQ[r]/((3r - 2)*(r^4 + 1))    | 7  | with the factor r - 2/3
          QQ[r]/(r^33 - 2)              | 7  | a degree of at most 32
          QQ[r]/(r^2 - 2^200 - 1)       | 7  | at most 128 bits
          GF(3)[g]/(3*g + 1)            | 10 | is a constant in GF(3)
          QQ[x]/(x^2 + 1)               | 3  | names a variable
          QQ(m, y)                      | 6  | names a variable
          QQ(m, m)                      | 6  | declared twice
          QQ[r]/(s^2 + 1)               | 7  | unknown name 's'
          QQ[r]                         | 5  | the generator's polynomial
          QQ(m)[r]/(r^2 - m)            | 5  | only QQ and GF(p) can be extended
          """)
  void badFieldsAreRefusedAtTheirPlace(String field, int offset, String reason) {
    assertThatThrownBy(() -> plane(field))
        .isInstanceOfSatisfying(
            SyntaxException.class, e -> assertThat(e.offset()).isEqualTo(offset))
        .hasMessageContaining(reason);
  }

  @Test
  void theSuggestedSpellingIsAFieldOfThatSize() {
    for (int size : new int[] {4, 27, 625, 1 << 13, 1_030_301}) {
      String message = String.valueOf(catchThrowable(() -> plane("GF(" + size + ")")).getMessage());
      PolynomialRing ring =
          plane(message.substring(message.indexOf("write ") + 6, message.lastIndexOf(')') + 1));
      assertThat(ring.parse("g^" + size)).isEqualTo(ring.parse("g"));
      assertThat(ring.parse("g^" + ring.field().characteristic())).isNotEqualTo(ring.parse("g"));
    }
  }

  @Test
  void divisionByZeroIsAnErrorAtTheDivisor() {
    Map.of(
            BYTES,
            "x/(g^255 + 1)",
            "QQ[r]/(r^2 - 2)",
            "x/(r^2 - 2)",
            "GF(3)(t)",
            "x/((t + 1)^3 - t^3 - 1)",
            "GF(7)(t)",
            "x/7")
        .forEach(
            (field, text) ->
                assertThatThrownBy(() -> plane(field).parse(text))
                    .isInstanceOfSatisfying(
                        SyntaxException.class, e -> assertThat(e.offset()).isEqualTo(2))
                    .hasMessageContaining("division by zero"));
  }

  @Test
  void swellIsRefusedAtItsLimit() {
    for (String text : List.of("m^10001", "(m + n + 1)^9000", "1/(m + 1)^10001")) {
      assertThatThrownBy(() -> plane("GF(2)(m, n)").parse(text))
          .isInstanceOf(LimitExceededException.class);
    }
    assertThatThrownBy(() -> plane("QQ[r]/(r^2 - 2)").parse("r^1000000000"))
        .isInstanceOf(LimitExceededException.class);
    assertThat(plane(BYTES).parse("g^(255*8000000)")).hasToString("1");
  }

  /** The last prime is too large for samples, and GF(2) needs an extension for them. */
  @ParameterizedTest
  @ValueSource(strings = {"QQ", "GF(2)", "GF(101)", "GF(32003)", "GF(2^89 - 1)"})
  void plantedCommonFactorsCancel(String prime) {
    PolynomialRing ring = plane(prime + "(a, b, c)");
    for (String common :
        List.of(
            "a*b + c^2 + 1",
            "(a + 1)^2*c",
            "b^7 + b + 1",
            "(10^40 + 1)*a + b/7 + 1",
            "(a + b + c + 1)^4")) {
      assertThat(ring.parse("((%1$s)*(a^2*c + b))/((%1$s)*(a + b*c))".formatted(common)))
          .hasToString("(a^2*c + b)/(b*c + a)");
    }
  }

  @Test
  void lettersAndVariablesConvertByName() {
    PolynomialRing flat = PolynomialRing.of(List.of("m", "x"), "lex", "QQ");
    Polynomial f = plane("QQ(m)").parse("x/m + 1/(m^2 + m)");
    assertThat(flat.convert(f.clearDenominators())).isEqualTo(flat.parse("(m + 1)*x + 1"));
    assertThat(plane("QQ(n, m)").convert(f)).hasToString("1/m*x + 1/(m^2 + m)");
    assertThat(plane("QQ[m]/(m^2 + 1)").convert(flat.parse("m^3*x"))).hasToString("-m*x");
    assertThatThrownBy(() -> flat.convert(f)).hasMessageContaining("clearDenominators");
    assertThatThrownBy(() -> f.specialize(List.of(Rational.of(-1))))
        .hasMessageContaining("division by zero");
    assertThatThrownBy(() -> plane("QQ[r]/(r^2 - 3)").convert(plane("QQ[r]/(r^2 - 2)").parse("r")))
        .isInstanceOf(RingMismatchException.class);
  }

  @Test
  void whatNeedsRationalsSaysSo() {
    PolynomialRing ring = plane("QQ[r]/(r^2 - 2)");
    GroebnerBasis basis = ring.groebnerBasis(ring.parseAll(List.of("x^2 - r", "y - x")));
    assertThat(ring.parse("r*x*r").evaluate(3, 0)).isEqualTo(Rational.of(6));
    Stream.<Runnable>of(
            () -> ring.parse("r*x").leadingCoefficient(),
            () -> ring.parse("r*x").evaluate(1, 1),
            basis::realSolutions,
            basis::complexSolutions,
            basis::finiteFieldSolutions,
            basis::univariateRepresentation,
            () -> basis.quotientRing().coordinates(ring.one()),
            () -> GroebnerTrace.learn(ring, basis.polynomials()))
        .forEach(
            call ->
                assertThatThrownBy(call::run)
                    .isInstanceOf(UndefinedOperationException.class)
                    .hasMessageContaining("QQ[r]"));
  }
}
