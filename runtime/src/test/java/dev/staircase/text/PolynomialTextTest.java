package dev.staircase.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.error.LimitExceededException;
import dev.staircase.error.SyntaxException;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialTextTest {
  private static final Ring RING = ring("QQ", "x", "y", "z", "θ", "v[1,2]");

  private static Ring ring(String field, String... names) {
    return Ring.of(List.of(names), OrderText.parse("lex", names.length), FieldText.parse(field));
  }

  private static String read(Ring ring, String text) {
    return PolynomialText.print(ring, PolynomialText.parse(ring, text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 - 3*z/4 + y*x^2       | x^2*y - 3/4*z + 1
          -x^2                    | -x^2
          (-x)^2 - -y + +-+z      | x^2 + y - z
          x*-y                    | -x*y
          x^2^3                   | x^8
          x/2/3 + y/(1/2 - 1)     | 1/6*x - 2*y
          (x + y)^2/2 = x*y       | 1/2*x^2 + 1/2*y^2
          3//2*x + y^2 // 4       | 3/2*x + 1/4*y^2
          x*y - y*x               | 0
          x^0 + 0^0               | 2
          0.1*x + .25 + 3.        | 1/10*x + 13/4
          1.5e3*x + 25E-2 + 1e+1  | 1500*x + 41/4
          2^-2*x + 10⁻¹           | 1/4*x + 1/10
          x**2 == 2y;             | x^2 - 2*y
          3x y(z + 1)(z - 1)      | 3*x*y*z^2 - 3*x*y
          1/2x + 2x^2y            | 2*x^2*y + 1/2*x
          x¹² − 2×y·θ ÷ 4         | x^12 - 1/2*y*θ
          v[ 1, 2 ]^(1 + 1)       | v[1,2]^2
          x^2147483647            | x^2147483647
          """)
  void readsWhatPeopleWrite(String text, String printed) {
    assertThat(read(RING, text)).isEqualTo(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``         | 1 | expected a number, a name or '('
          x +        | 4 | but the text ends
          2*xy       | 3 | for a product write 'x*y'
          X          | 1 | did you mean 'x'?
          sin(x)     | 1 | a polynomial has no functions
          0,5*x      | 2 | write decimals with a point
          (0,5)      | 3 | write decimals with a point
          y*(x + 1   | 3 | never closed
          x)         | 2 | closes nothing
          x 2        | 3 | expected an operator
          1 000      | 3 | expected an operator
          1.2.3      | 4 | expected an operator
          x/y        | 3 | only a constant can divide
          x/(1 - 1)  | 3 | division by zero
          0^-1       | 3 | division by zero
          x/2y       | 4 | above or below
          6/2(1 + 2) | 4 | above or below
          1/2//3     | 4 | which division comes first
          x^-1       | 3 | no negative exponents
          x^0.5      | 3 | whole number
          x^y        | 3 | whole number
          x = y = z  | 7 | one '=' too many
          x <= 1     | 3 | not inequalities
          v[i]       | 3 | an index is a whole number
          """)
  void anErrorNamesColumnAndCause(String text, int column, String cause) {
    assertThatThrownBy(() -> read(RING, text))
        .isInstanceOf(SyntaxException.class)
        .hasMessageStartingWith("column " + column + ":")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x/10", "0.2*x", "5^-1", "x*5/5"})
  void aDenominatorMustNotVanishInTheField(String text) {
    assertThatThrownBy(() -> read(ring("GF(5)", "x"), text)).hasMessageContaining("is 0 in GF(5)");
  }

  @Test
  void residuesPrintFromZeroUp() {
    assertThat(read(ring("GF(7)", "x"), "-x + 1/2 + 14*x^2")).isEqualTo("6*x + 4");
  }

  @Test
  void scientificNotationIsRefusedWhereANameCouldBeMeant() {
    Ring ring = ring("QQ", "e", "E2");
    assertThatThrownBy(() -> read(ring, "2e-3")).hasMessageContaining("'2*e-3' or '2*10^-3'");
    assertThatThrownBy(() -> read(ring, "3E2")).hasMessageContaining("ambiguous");
    assertThat(read(ring, "2e - 1e-1 + 2e1")).isEqualTo("2*e + 199/10");
  }

  static Stream<String> pastTheLimits() {
    return Stream.of(
        "(x+y+z)^1000000",
        "9^9^9^9",
        "(".repeat(100_000),
        "x" + "^1".repeat(100_000),
        "1e999999999999999999999",
        "x^2147483648",
        "x^2147483647*x",
        "(x^65536)^65536",
        "(3*x)^1000000000",
        "(x+1)^100000",
        "(2*x)^700000",
        "x/" + "7".repeat(Limits.DIGITS) + " + x/13",
        "(x+y+z+1)^60+".repeat(1000) + "1",
        "7".repeat(Limits.DIGITS + 1),
        "9^30000*x+".repeat(100_000) + "1");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource
  void pastTheLimits(String text) {
    assertThatThrownBy(() -> read(RING, text)).isInstanceOf(LimitExceededException.class);
  }

  @Test
  void largeButRealInputIsWithinTheLimits() {
    assertThat(PolynomialText.parse(RING, "(1 + x + y + z + θ)^20").size()).isEqualTo(10_626);
    assertThat(read(RING, "-".repeat(100_001) + "x" + "/1".repeat(100_000))).isEqualTo("-x");
    assertThat(read(RING, "(".repeat(Limits.NESTING) + "x" + ")".repeat(Limits.NESTING)))
        .isEqualTo("x");
    String fraction = BigInteger.valueOf(3).pow(9000) + "/" + BigInteger.TWO.pow(9000) + "*x";
    assertThat(read(RING, fraction)).isEqualTo(fraction);
  }

  @ParameterizedTest
  @ValueSource(strings = {"QQ", "GF(2)", "GF(32003)", "GF(2^127 - 1)"})
  void whatIsPrintedParsesBack(String field) {
    Ring ring = ring(field, "e", "e1", "x[0]");
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      TermsBuilder builder = new TermsBuilder(ring);
      for (int term = random.nextInt(6); term > 0; term--) {
        builder.add(
            Rational.of(random.nextInt(7) - 3, 1 + 2 * random.nextInt(3)),
            random.ints(3, 0, trial % 2 == 0 ? 3 : 100_000).toArray());
      }
      Terms f = builder.build();
      assertThat(PolynomialText.parse(ring, PolynomialText.print(ring, f))).isEqualTo(f);
    }
  }
}
