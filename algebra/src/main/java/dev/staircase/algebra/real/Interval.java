package dev.staircase.algebra.real;

import dev.staircase.Polynomial;
import dev.staircase.control.Watchdog;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** The closed interval between two decimals, which holds a number that is known no better. */
record Interval(BigDecimal low, BigDecimal high) {
  /** Digits of the first attempt at a question. Each further one has twice as many. */
  static final int FIRST_DIGITS = 20;

  /**
   * The value of f at a point, given each coordinate to within a unit in the last of so many
   * digits.
   */
  static Interval of(Polynomial f, List<BigDecimal> point, int digits) {
    MathContext working = new MathContext(digits + 12);
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal size = BigDecimal.ZERO;
    for (int term = 0; term < f.termCount(); term++) {
      Watchdog.poll();
      BigDecimal product = f.coefficient(term).toBigDecimal(working);
      int[] exponents = f.exponents(term);
      for (int j = 0; j < exponents.length; j++) {
        product =
            exponents[j] == 0
                ? product
                : product.multiply(point.get(j).pow(exponents[j], working), working);
      }
      sum = sum.add(product, working);
      size = size.add(product.abs(), working);
    }
    // Twice what the factors of a term can be off, which also covers the rounding here.
    BigDecimal error =
        size.multiply(BigDecimal.valueOf(2 * f.degree() + 2)).scaleByPowerOfTen(1 - digits);
    return new Interval(sum.subtract(error), sum.add(error));
  }

  /** Around a number that is within a unit in the last of so many digits. */
  static Interval around(BigDecimal value, int digits) {
    BigDecimal error = value.abs().scaleByPowerOfTen(1 - digits);
    return new Interval(value.subtract(error), value.add(error));
  }

  /** 0 unless all of the interval has one sign. */
  int signum() {
    return low.signum() == high.signum() ? low.signum() : 0;
  }

  /** 0 if the two meet. */
  int compare(Interval other) {
    return high.compareTo(other.low) < 0 ? -1 : low.compareTo(other.high) > 0 ? 1 : 0;
  }
}
