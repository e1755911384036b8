package dev.staircase.solver.tape;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The operations, to many digits. A sum that cancels in all but its last few digits is zero, so
 * that what is equal on paper is equal here. For one thread.
 */
public final class DecimalArithmetic {
  /** These many digits at the end are taken for noise. */
  public static final int NOISE_DIGITS = 20;

  public final MathContext precision;
  public final Elementary functions;

  public DecimalArithmetic(int digits) {
    precision = new MathContext(digits);
    functions = new Elementary(digits);
  }

  /** Null where there is no real value. An operation of one operand ignores the second. */
  public @Nullable BigDecimal apply(Operation operation, BigDecimal a, BigDecimal b) {
    return isDefined(operation, a, b) ? unrounded(operation, a, b).round(precision) : null;
  }

  private boolean isDefined(Operation operation, BigDecimal a, BigDecimal b) {
    return switch (operation) {
      case INVERT -> a.signum() != 0;
      case ROOT -> a.signum() >= 0;
      case POWER -> a.signum() > 0 || (a.signum() == 0 ? b.signum() >= 0 : isWhole(b));
      case LOG -> a.signum() > 0;
      case ASIN, ACOS -> add(ONE, a.abs().negate()).signum() >= 0;
      case ATAN2 -> a.signum() != 0 || b.signum() != 0;
      default -> true;
    };
  }

  private static boolean isWhole(BigDecimal value) {
    return value.stripTrailingZeros().scale() <= 0;
  }

  private BigDecimal unrounded(Operation operation, BigDecimal a, BigDecimal b) {
    return switch (operation) {
      case ADD -> add(a, b);
      case SUBTRACT -> add(a, b.negate());
      case MULTIPLY -> a.multiply(b);
      case NEGATE -> a.negate();
      case INVERT -> ONE.divide(a, precision);
      case ABS -> a.abs();
      case ROOT -> b.intValue() == 2 ? functions.sqrt(a) : power(a, ONE.divide(b, precision));
      case POWER -> power(a, b);
      case SIN -> denoised(functions.sin(a), a);
      case COS -> denoised(functions.cos(a), a);
      case EXP -> functions.exp(a);
      case LOG -> add(a, ONE.negate()).signum() == 0 ? ZERO : functions.log(a);
      case ASIN -> functions.atan2(a, otherLeg(a));
      case ACOS -> functions.atan2(otherLeg(a), a);
      case ATAN2 -> functions.atan2(a, b);
      case FREE -> a;
      case CLAMP -> a.signum() < 0 && a.add(b).signum() >= 0 ? ZERO : a;
      case UNIT_X -> a.signum() == 0 && b.signum() == 0 ? ONE : overLength(a, b);
      case UNIT_Y -> b.signum() == 0 ? ZERO : overLength(b, a);
    };
  }

  public BigDecimal add(BigDecimal a, BigDecimal b) {
    return denoised(a.add(b, precision), a);
  }

  /** Zero, if the value is no more than the noise in a number of the given size. */
  public BigDecimal denoised(BigDecimal value, BigDecimal size) {
    BigDecimal noise = size.abs().scaleByPowerOfTen(NOISE_DIGITS - precision.getPrecision());
    return value.abs().compareTo(noise) <= 0 ? ZERO : value;
  }

  private BigDecimal overLength(BigDecimal a, BigDecimal b) {
    return a.divide(functions.sqrt(a.multiply(a).add(b.multiply(b), precision)), precision);
  }

  private BigDecimal otherLeg(BigDecimal leg) {
    return functions.sqrt(add(ONE, leg.abs().negate()).multiply(ONE.add(leg.abs(), precision)));
  }

  private BigDecimal power(BigDecimal base, BigDecimal exponent) {
    if (base.signum() == 0) {
      return exponent.signum() == 0 ? ONE : ZERO;
    }
    BigDecimal size = functions.exp(exponent.multiply(functions.log(base.abs()), precision));
    return base.signum() < 0 && exponent.toBigInteger().testBit(0) ? size.negate() : size;
  }

  /** The value that differs by whole periods, and is above minus half a period and at most half. */
  public BigDecimal principal(BigDecimal angle, BigDecimal period) {
    BigDecimal turns = add(angle.divide(period, precision), new BigDecimal("-0.5"));
    BigDecimal nearest = turns.setScale(0, RoundingMode.HALF_EVEN);
    boolean isHalfTurn = denoised(turns.subtract(nearest), nearest).signum() == 0;
    BigDecimal whole = isHalfTurn ? nearest : turns.setScale(0, RoundingMode.CEILING);
    return add(angle, whole.multiply(period).negate());
  }
}
