package dev.staircase.cli.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DigitsTest {
  private static void check(double value, int digits) {
    assertThat(Digits.of(value, digits))
        .as("%s to %s digits", value, digits)
        .isEqualTo(Decimals.print(new BigDecimal(value).round(new MathContext(digits))));
  }

  @Test
  void aDoubleIsRoundedAsBigDecimalRoundsIt() {
    Random random = new Random(1);
    for (int digits = 1; digits <= 17; digits++) {
      for (int i = 0; i < 3000; i++) {
        check(random.nextGaussian() * Math.pow(10, random.nextInt(-8, 19)), digits);
        // Ties, which only short binary fractions reach.
        check(Math.scalb((double) random.nextInt(-4000, 4000), -random.nextInt(20)), digits);
      }
      for (int power = -25; power < 60; power++) {
        for (double edge :
            new double[] {Math.pow(10, power), Math.pow(2, power), 9.5 * Math.pow(10, power)}) {
          check(edge, digits);
          check(Math.nextUp(edge), digits);
          check(-Math.nextDown(edge), digits);
        }
      }
    }
  }

  @Test
  void pointsThatWouldPrintAlikeGetMoreDigits() {
    List<double[]> points =
        List.of(new double[] {1.25, -0.0}, new double[] {1.2501, 0}, new double[] {1.25, 0});
    assertThat(Digits.ofPoints(points, 3))
        .containsExactly(List.of("1.25", "0"), List.of("1.2501", "0"));
  }
}
