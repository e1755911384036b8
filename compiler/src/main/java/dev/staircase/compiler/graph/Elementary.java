package dev.staircase.compiler.graph;

import static java.math.BigDecimal.ONE;

import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntUnaryOperator;

/** Elementary functions to any precision, by their series after halving the argument. */
final class Elementary {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal SMALL = new BigDecimal("0.01");
  private static final BigDecimal LARGEST_ARGUMENT = BigDecimal.valueOf(20_000);
  private static final int GUARD_DIGITS = 25;

  private final MathContext working;

  Elementary(int digits) {
    working = new MathContext(digits + GUARD_DIGITS);
  }

  BigDecimal exp(BigDecimal x) {
    if (x.abs().compareTo(LARGEST_ARGUMENT) > 0) {
      throw new LimitExceededException("the numbers grow too large to compute");
    }
    return x.abs().compareTo(SMALL) > 0
        ? exp(x.divide(TWO, working)).pow(2, working)
        : series(ONE, x, k -> k, k -> 1);
  }

  /** Takes a positive number. */
  BigDecimal log(BigDecimal x) {
    BigDecimal ratio = x.subtract(ONE, working).divide(x.add(ONE, working), working);
    BigDecimal half =
        ratio.abs().compareTo(SMALL) > 0
            ? log(x.sqrt(working))
            : series(ratio, ratio.pow(2, working), k -> 1, k -> 2 * k + 1);
    return half.multiply(TWO);
  }

  BigDecimal sin(BigDecimal x) {
    BigDecimal angle = reduced(x);
    return series(angle, angle.pow(2, working).negate(), k -> 2 * k * (2 * k + 1), k -> 1);
  }

  BigDecimal cos(BigDecimal x) {
    return series(ONE, reduced(x).pow(2, working).negate(), k -> 2 * k * (2 * k - 1), k -> 1);
  }

  private BigDecimal reduced(BigDecimal angle) {
    if (angle.precision() - angle.scale() > GUARD_DIGITS - 5) {
      throw new LimitExceededException("an angle is at most 1e20");
    }
    return angle.abs().compareTo(BigDecimal.TEN) < 0 ? angle : angle.remainder(pi().multiply(TWO));
  }

  BigDecimal pi() {
    return atan(ONE).multiply(BigDecimal.valueOf(4));
  }

  /** Takes any point but the origin. */
  BigDecimal atan2(BigDecimal y, BigDecimal x) {
    BigDecimal radius = x.pow(2, working).add(y.pow(2, working), working).sqrt(working);
    if (x.signum() >= 0) {
      return atan(y.divide(radius.add(x, working), working)).multiply(TWO);
    }
    return y.signum() == 0
        ? pi()
        : atan(radius.subtract(x, working).divide(y, working)).multiply(TWO);
  }

  private BigDecimal atan(BigDecimal x) {
    return x.abs().compareTo(SMALL) > 0
        ? atan2(x, ONE)
        : series(x, x.pow(2, working).negate(), k -> 1, k -> 2 * k + 1);
  }

  /** Term k is the one before times the ratio over one divisor; it is added over the other. */
  private BigDecimal series(
      BigDecimal first, BigDecimal ratio, IntUnaryOperator lasting, IntUnaryOperator once) {
    BigDecimal sum = first;
    BigDecimal term = first;
    BigDecimal negligible = first.abs().scaleByPowerOfTen(-working.getPrecision());
    for (int k = 1; term.abs().compareTo(negligible) > 0; k++) {
      Watchdog.poll();
      term = term.multiply(ratio).divide(BigDecimal.valueOf(lasting.applyAsInt(k)), working);
      sum = sum.add(term.divide(BigDecimal.valueOf(once.applyAsInt(k)), working), working);
    }
    return sum;
  }
}
