package dev.staircase.solver.tape;

import static java.math.BigDecimal.ONE;

import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Elementary functions to any precision, by their series after halving the argument. */
public final class Elementary {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal SMALL = new BigDecimal("0.01");
  private static final BigDecimal LARGEST_ARGUMENT = BigDecimal.valueOf(20_000);
  private static final int GUARD_DIGITS = 25;
  private static final int DIGITS_OF_A_DOUBLE = 15;

  private final int digits;
  private final MathContext working;
  private @Nullable BigDecimal pi;

  public Elementary(int digits) {
    this.digits = digits;
    working = new MathContext(digits + GUARD_DIGITS);
  }

  /** By Heron's rule, since Android has no root of a decimal. Takes no negative number. */
  public BigDecimal sqrt(BigDecimal x) {
    if (x.signum() == 0) {
      return BigDecimal.ZERO;
    }
    int half = magnitude(x) / 2;
    double leading = x.round(MathContext.DECIMAL64).scaleByPowerOfTen(-2 * half).doubleValue();
    BigDecimal root = BigDecimal.valueOf(Math.sqrt(leading)).scaleByPowerOfTen(half);
    for (int known = DIGITS_OF_A_DOUBLE; known < working.getPrecision(); known = 2 * known - 1) {
      MathContext step = new MathContext(Math.min(2 * known + 2, working.getPrecision()));
      root = root.add(x.divide(root, step), step).divide(TWO, step);
    }
    return root;
  }

  /** The number of digits before the point, which is negative for a small number. */
  public static int magnitude(BigDecimal x) {
    return x.signum() == 0 ? 0 : x.precision() - x.scale();
  }

  public BigDecimal exp(BigDecimal x) {
    if (x.abs().compareTo(LARGEST_ARGUMENT) > 0) {
      throw new LimitExceededException("the numbers grow too large to compute");
    }
    return x.abs().compareTo(SMALL) > 0
        ? exp(x.divide(TWO, working)).pow(2, working)
        : series(ONE, x, k -> k, k -> 1);
  }

  /** Takes a positive number. */
  public BigDecimal log(BigDecimal x) {
    BigDecimal ratio = x.subtract(ONE, working).divide(x.add(ONE, working), working);
    BigDecimal half =
        ratio.abs().compareTo(SMALL) > 0
            ? log(sqrt(x))
            : series(ratio, ratio.pow(2, working), k -> 1, k -> 2 * k + 1);
    return half.multiply(TWO);
  }

  public BigDecimal sin(BigDecimal x) {
    BigDecimal angle = reduced(x);
    return series(angle, angle.pow(2, working).negate(), k -> 2 * k * (2 * k + 1), k -> 1);
  }

  public BigDecimal cos(BigDecimal x) {
    return series(ONE, reduced(x).pow(2, working).negate(), k -> 2 * k * (2 * k - 1), k -> 1);
  }

  /** Each digit of the number of turns costs one of pi. */
  private BigDecimal reduced(BigDecimal angle) {
    if (angle.abs().compareTo(BigDecimal.TEN) < 0) {
      return angle;
    }
    int lost = magnitude(angle);
    BigDecimal half = lost < GUARD_DIGITS - 5 ? pi() : new Elementary(digits + lost).pi();
    return angle.remainder(half.multiply(TWO)).round(working);
  }

  public BigDecimal pi() {
    if (pi == null) {
      // Machin's formula.
      BigDecimal fifth = atanBySeries(new BigDecimal("0.2"));
      BigDecimal rest = atanBySeries(ONE.divide(BigDecimal.valueOf(239), working));
      pi = fifth.multiply(BigDecimal.valueOf(16)).subtract(rest.multiply(BigDecimal.valueOf(4)));
    }
    return pi;
  }

  /** Takes any point but the origin. */
  public BigDecimal atan2(BigDecimal y, BigDecimal x) {
    BigDecimal radius = sqrt(x.pow(2, working).add(y.pow(2, working), working));
    if (x.signum() >= 0) {
      return atan(y.divide(radius.add(x, working), working)).multiply(TWO);
    }
    return y.signum() == 0
        ? pi()
        : atan(radius.subtract(x, working).divide(y, working)).multiply(TWO);
  }

  private BigDecimal atan(BigDecimal x) {
    return x.abs().compareTo(SMALL) > 0 ? atan2(x, ONE) : atanBySeries(x);
  }

  private BigDecimal atanBySeries(BigDecimal x) {
    return series(x, x.pow(2, working).negate(), k -> 1, k -> 2 * k + 1);
  }

  /** Term k is the one before times the ratio over one divisor; it is added over the other. */
  private BigDecimal series(
      BigDecimal first, BigDecimal ratio, IntUnaryOperator lasting, IntUnaryOperator once) {
    BigDecimal sum = first;
    BigDecimal term = first;
    BigDecimal negligible = first.abs().scaleByPowerOfTen(-working.getPrecision());
    for (int k = 1; term.abs().compareTo(negligible) > 0; k++) {
      Watchdog.poll();
      term = over(term.multiply(ratio, working), lasting.applyAsInt(k));
      sum = sum.add(over(term, once.applyAsInt(k)), working);
    }
    return sum;
  }

  private BigDecimal over(BigDecimal value, int divisor) {
    return divisor == 1 ? value : value.divide(BigDecimal.valueOf(divisor), working);
  }
}
