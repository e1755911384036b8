package dev.staircase.solver.tape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArctangentTest {
  @Test
  void isWithinTwoUnitsOfTheLastPlace() {
    Random random = new Random(1);
    for (int i = 0; i < 200_000; i++) {
      double scale = Math.scalb(1.0, i % 10 == 0 ? random.nextInt(-1070, 1020) : 0);
      double y =
          scale * random.nextGaussian() * (i % 3 == 0 ? Math.scalb(1.0, -random.nextInt(60)) : 1);
      double x = scale * random.nextGaussian();
      double expected = StrictMath.atan2(y + 0.0, x);
      if (!(Math.abs(Arctangent.of(y, x) - expected) <= 2 * Math.ulp(expected))
          && (x != 0 || y != 0)) {
        assertThat(Arctangent.of(y, x))
            .as("%s, %s", y, x)
            .isCloseTo(expected, within(2 * Math.ulp(expected)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 3, 0",
    "-0.0, 3, 0",
    "3, 3, 1",
    "3, 0, 2",
    "3, -0.0, 2",
    "3, -3, 3",
    "0, -3, 4",
    "-0.0, -3, 4",
    "-3, -3, -3",
    "-3, 0, -2",
    "-3, 3, -1",
    "Infinity, 1, 2"
  })
  void axesAndDiagonalsAreExact(double y, double x, int eighths) {
    assertThat(Arctangent.of(y, x)).isEqualTo(eighths * Math.PI / 4);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "-0.0, -0.0", "NaN, 1", "1, NaN"})
  void hasNoValueAtTheOriginOrWithoutAPoint(double y, double x) {
    assertThat(Arctangent.of(y, x)).isNaN();
  }
}
