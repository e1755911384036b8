package dev.staircase.modular;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.field.Field;
import dev.staircase.groebner.Settings;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.text.PolynomialText;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs built from the very primes that are used, which the hash keeps from any user. */
class RationalBasisTest {
  private final Ring ring =
      Ring.of(List.of("x", "y"), MonomialOrder.of(MonomialOrder.Kind.GREVLEX, 2), Field.QQ);

  private static Primes primes() {
    return new Primes(List.of());
  }

  private static BigInteger product(int from, int count) {
    return Stream.generate(primes()::next)
        .skip(from)
        .limit(count)
        .map(Field::characteristic)
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  private List<Terms> parse(String system, BigInteger n) {
    return Stream.of(system.replace("N", n.toString()).split(";"))
        .map(text -> PolynomialText.parse(ring, text))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "2, 1", "0, 3", "1, 4", "3, 9", "0, 12"})
  void unluckyPrimesAreOutvoted(int from, int count) {
    BigInteger n = product(from, count);
    assertBasis("x + y^2 - 1; x + (N + 1)*y^2 - 3", "x - 1 + 2/N; y^2 - 2/N", n);
    assertBasis("x + y; x + (N + 1)*y", "y; x", n);
    assertBasis("x - y; x - y + N", "1", n);
    assertBasis("N*x - y; y^2 - 3", "x - y/N; y^2 - 3", n);
    assertBasis("x - (N + 5)*y; y^2 - y - 1", "x - (N + 5)*y; y^2 - y - 1", n);
    assertBasis("x^2 + N*y + 1; y^2 - 3", "y^2 - 3; x^2 + N*y + 1", n);
  }

  private void assertBasis(String system, String expected, BigInteger n) {
    assertThat(RationalBasis.of(ring.kernel(), parse(system, n), primes(), Settings.plain()))
        .isEqualTo(parse(expected, n));
  }

  @Test
  void aWrongImageWithTheRightShapeIsCorrected() {
    List<Terms> truth = parse("x + N/7*y - 3/N", BigInteger.TEN.pow(90));
    List<Terms> wrong = parse("x + y + 1", BigInteger.ONE);
    BigInteger liar = product(1, 1);
    assertThat(
            Lifting.lift(
                ring.kernel(),
                primes(),
                (prime, worker) ->
                    Images.of(prime.characteristic().equals(liar) ? wrong : truth, prime),
                Settings.plain()))
        .isEqualTo(truth);
  }

  @Test
  void anotherCoefficientDrawsOtherPrimes() {
    Field first = new Primes(parse("x - N", BigInteger.TWO)).next();
    assertThat(new Primes(parse("x - N", BigInteger.TWO)).next()).isEqualTo(first);
    assertThat(new Primes(parse("x - N", first.characteristic())).next()).isNotEqualTo(first);
  }
}
