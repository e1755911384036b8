package dev.staircase.solver.eliminate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WideTest {
  private final Random random = new Random(1);

  private Wide draw() {
    Wide number = new Wide();
    number.set(
        random.nextDouble(0.5, 2) * (random.nextBoolean() ? 1 : -1), 1e-17 * random.nextGaussian());
    return number;
  }

  private static BigDecimal exact(double high, double low) {
    return new BigDecimal(high).add(new BigDecimal(low));
  }

  private static void assertHasThirtyDigits(BigDecimal actual, BigDecimal expected) {
    assertThat(actual.subtract(expected).abs().doubleValue()).isLessThan(1e-30);
  }

  @Test
  void sumsProductsAndReciprocalsHaveThirtyDigits() {
    for (int trial = 0; trial < 500; trial++) {
      Wide a = draw();
      Wide b = draw();
      BigDecimal first = exact(a.high, a.low);
      BigDecimal second = exact(b.high, b.low);
      a.multiply(b.high, b.low);
      a.add(b.high, b.low);
      assertHasThirtyDigits(exact(a.high, a.low), first.multiply(second).add(second));
      b.invertNegatively();
      assertHasThirtyDigits(exact(b.high, b.low).multiply(second), BigDecimal.ONE.negate());
    }
  }

  @Test
  void aMultipleOfAColumnIsAddedAsExactlyAndAlikeOnEveryProcessor() {
    int rows = 40;
    double[][] source = new double[2][rows];
    double[][] target = new double[2][rows];
    for (int i = 0; i < rows; i++) {
      Wide entry = draw();
      source[0][i] = entry.high;
      source[1][i] = entry.low;
      target[0][i] = i / 16.0;
    }
    Wide factor = draw();
    double[][] fused = {target[0].clone(), target[1].clone()};
    for (double[][] sum : List.of(target, fused)) {
      WideColumn column = new WideColumn(rows, sum == fused);
      column.load(source[0], source[1], 0, rows);
      column.addMultiple(factor.high, factor.low, sum[0], sum[1]);
    }
    assertThat(fused).isDeepEqualTo(target);
    for (int i = 0; i < rows; i++) {
      BigDecimal product =
          exact(source[0][i], source[1][i]).multiply(exact(factor.high, factor.low));
      assertHasThirtyDigits(exact(target[0][i], target[1][i]), product.add(exact(i / 16.0, 0)));
    }
  }
}
