package dev.staircase;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.field.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Numbers over QQ are summed in words while they fit, so these lie where they stop fitting. */
class WordBoundaryTest {
  private static final PolynomialRing RING = PolynomialRing.of(List.of("x", "y"), "grevlex", "QQ");
  private static final int[] BITS = {0, 1, 30, 31, 32, 60, 61, 62, 63, 64};

  private final Random random = new Random(1);

  private BigInteger nearPowerOfTwo() {
    BigInteger power = BigInteger.ONE.shiftLeft(BITS[random.nextInt(BITS.length)]);
    return power.add(BigInteger.valueOf(random.nextInt(3) - 1)).max(BigInteger.ONE);
  }

  private Polynomial polynomial(int degree, boolean hasFractions) {
    PolynomialBuilder f = RING.builder();
    for (int x = 0; x <= degree; x++) {
      for (int y = 0; x + y <= degree; y++) {
        Rational value =
            Rational.of(
                nearPowerOfTwo(), hasFractions && y == 1 ? nearPowerOfTwo() : BigInteger.ONE);
        f.add(random.nextInt(4) == 0 ? value.negate() : value, x, y);
      }
    }
    return f.build();
  }

  @Test
  void productsAndDivisionsKeepTheirValuesAtAPoint() {
    for (int round = 0; round < 400; round++) {
      Polynomial f = polynomial(4, round % 3 == 0);
      Polynomial g = polynomial(2, round % 2 == 0);
      assertThat(at(f.multiply(g))).isEqualTo(at(f).multiply(at(g)));
      Division division = f.divide(List.of(g));
      assertThat(at(division.quotients().get(0)).multiply(at(g)).add(at(division.remainder())))
          .isEqualTo(at(f));
    }
  }

  @Test
  void manyShortProductsMayAddUpToALongOne() {
    BigInteger half = BigInteger.ONE.shiftLeft(30).subtract(BigInteger.ONE);
    PolynomialBuilder builder = RING.builder();
    for (int x = 0; x < 40; x++) {
      builder.add(Rational.of(half), x, 0);
    }
    Polynomial f = builder.build();
    Rational middle = Rational.of(half.pow(2).multiply(BigInteger.valueOf(40)));
    assertThat(f.multiply(f).coefficient(39)).isEqualTo(middle);
    assertThat(f.multiply(f.negate()).coefficient(39)).isEqualTo(middle.negate());
  }

  private static Rational at(Polynomial f) {
    return f.evaluate(3, -7);
  }
}
