package dev.staircase.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.integers.Euclid;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  private final Random random = new Random(1);

  @ParameterizedTest
  @ValueSource(longs = {2, 3, 65521, 2147483647, 2147483659L, 4294967311L, 9223372036854775783L})
  void wordArithmeticAgreesWithBigIntegers(long prime) {
    Modulus modulus = Modulus.of(Field.modulo(prime));
    BigInteger p = BigInteger.valueOf(prime);
    for (int i = 0; i < 2000; i++) {
      long a = i % 7 == 0 ? prime - 1 : random.nextLong(prime);
      long b = i % 5 == 0 ? prime - 1 : random.nextLong(prime);
      BigInteger x = BigInteger.valueOf(a);
      BigInteger y = BigInteger.valueOf(b);
      long large = Long.MAX_VALUE - (i == 0 ? 0 : random.nextLong(Long.MAX_VALUE));
      assertThat(modulus.add(a, b)).isEqualTo(x.add(y).mod(p).longValue());
      assertThat(modulus.subtract(a, b)).isEqualTo(x.subtract(y).mod(p).longValue());
      assertThat(modulus.negate(a)).isEqualTo(x.negate().mod(p).longValue());
      assertThat(modulus.multiply(a, b)).isEqualTo(x.multiply(y).mod(p).longValue());
      assertThat(modulus.power(a, b)).isEqualTo(x.modPow(y, p).longValue());
      assertThat(modulus.reduce(large)).isEqualTo(large % prime);
      if (a != 0) {
        assertThat(modulus.inverse(a)).isEqualTo(x.modInverse(p).longValue());
      }
    }
    assertThatThrownBy(() -> modulus.inverse(0)).isInstanceOf(InvalidArgumentException.class);
  }

  @Test
  void primalityAgreesWithTheJdk() {
    for (long n = -3; n < 3000; n++) {
      long large = random.nextLong(Long.MAX_VALUE) >> n % 40 & Long.MAX_VALUE;
      assertThat(Modulus.isPrime(n)).isEqualTo(n > 0 && BigInteger.valueOf(n).isProbablePrime(60));
      assertThat(Modulus.isPrime(large)).isEqualTo(BigInteger.valueOf(large).isProbablePrime(60));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "1",
        "-7",
        "561",
        "25326001",
        "3215031751",
        "3825123056546413051",
        "18446744073709551617"
      })
  void pseudoprimesAreNoModulus(String composite) {
    assertThatThrownBy(() -> Field.modulo(new BigInteger(composite)))
        .hasMessageContaining("not a prime");
  }

  @Test
  void aModulusPastTheLimitIsRefused() {
    assertThatThrownBy(() -> Field.modulo(BigInteger.ONE.shiftLeft(2048)))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aFractionHasAResidueUnlessThePrimeDividesItsDenominator() {
    Field field = Field.modulo(7);
    assertThat(field.element(Rational.of(-2, 3))).isEqualTo(Rational.of(4));
    assertThat(field.power(Rational.of(3), 5)).isEqualTo(Rational.of(5));
    assertThatThrownBy(() -> field.element(Rational.of(1, 14)))
        .hasMessageContaining("vanishes in GF(7)");
    assertThat(field)
        .isEqualTo(Field.modulo(7))
        .hasSameHashCodeAs(Field.modulo(7))
        .isNotEqualTo(Field.QQ);
  }

  @Test
  void fractionsAreInLowestTermsAndFormAField() {
    Rational a = Rational.of(6, -8);
    Rational b = Rational.of(new BigDecimal("1.25e-1"));
    assertThat(a).hasToString("-3/4").isLessThan(b).isNotEqualTo(Rational.of(-3, 5));
    assertThat(a.add(b)).hasToString("-5/8");
    assertThat(a.subtract(a.negate())).hasToString("-3/2");
    assertThat(a.multiply(b)).hasToString("-3/32");
    assertThat(a.divide(b)).hasToString("-6");
    assertThat(a.abs().pow(3)).hasToString("27/64");
    assertThat(Rational.of(new BigDecimal("12e2"))).hasToString("1200");
    assertThatThrownBy(() -> a.divide(Rational.ZERO)).isInstanceOf(InvalidArgumentException.class);
  }

  @Test
  void aFractionRoundsToTheNearestDouble() {
    for (int i = 0; i < 2000; i++) {
      Rational value =
          Rational.of(
              new BigInteger(random.nextInt(1200), random).negate(),
              new BigInteger(random.nextInt(1200), random).add(BigInteger.ONE));
      assertThat(value.doubleValue() + 0.0)
          .isEqualTo(Double.parseDouble(value.toBigDecimal(new MathContext(60)).toString()) + 0.0);
    }
    assertThat(Rational.of((1L << 53) + 1).doubleValue()).isEqualTo(0x1p53);
    assertThat(Rational.of((1L << 53) + 3).doubleValue()).isEqualTo(0x1p53 + 4);
  }

  @Test
  void lehmersGcdAgreesWithTheJdk() {
    for (int i = 0; i < 2000; i++) {
      BigInteger common = new BigInteger(random.nextInt(300), random);
      BigInteger a = new BigInteger(random.nextInt(900), random).multiply(common);
      BigInteger b = new BigInteger(random.nextInt(900), random).multiply(common).negate();
      assertThat(Euclid.gcd(a, b)).isEqualTo(a.gcd(b));
    }
  }

  @Test
  void aLopsidedFractionIsReconstructedAndARandomResidueIsNot() {
    BigInteger modulus = BigInteger.probablePrime(700, random);
    for (int bits = 1; bits < 640; bits += 7) {
      Rational planted =
          Rational.of(
              new BigInteger(bits, random).negate(),
              new BigInteger(640 - bits, random).add(BigInteger.ONE));
      Euclid.Fraction found =
          Euclid.reconstruct(
              planted.numerator().multiply(planted.denominator().modInverse(modulus)), modulus, 48);
      assertThat(Rational.of(found.numerator(), found.denominator())).isEqualTo(planted);
      assertThat(Euclid.reconstruct(new BigInteger(699, random), modulus, 48)).isNull();
    }
  }
}
