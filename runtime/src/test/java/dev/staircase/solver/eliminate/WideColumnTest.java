package dev.staircase.solver.eliminate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WideColumnTest {
  private static final int ROWS = 40;

  private static double[][] column(Random random) {
    double[] high = random.doubles(ROWS, -1, 1).toArray();
    return new double[][] {
      high, Arrays.stream(high).map(x -> x * 0x1p-54 * random.nextDouble(-1, 1)).toArray()
    };
  }

  private static double[][] sum(
      boolean fuses, double[][] source, double[][] factor, double[][] target) {
    double[][] sum = {target[0].clone(), target[1].clone()};
    WideColumn column = new WideColumn(ROWS, fuses);
    column.load(source[0], source[1], 0, ROWS);
    column.addMultiple(factor[0][0], factor[1][0], sum[0], sum[1]);
    return sum;
  }

  private static BigDecimal exact(double[][] column, int row) {
    return new BigDecimal(column[0][row]).add(new BigDecimal(column[1][row]));
  }

  @Test
  void aMultipleKeepsAHundredBitsAndTheSameOnesOnEveryProcessor() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      double[][] source = column(random);
      double[][] factor = column(random);
      double[][] target = column(random);
      double[][] sum = sum(false, source, factor, target);
      assertThat(sum(true, source, factor, target)).isDeepEqualTo(sum);
      for (int row = 0; row < ROWS; row++) {
        BigDecimal wanted = exact(target, row).add(exact(factor, 0).multiply(exact(source, row)));
        assertThat(exact(sum, row).subtract(wanted).abs().doubleValue()).isLessThan(0x1p-100);
      }
    }
  }
}
