package dev.staircase.compiler.graph;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.staircase.solver.tape.Operation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;

/**
 * Evaluates formulas at one point, to many digits. A sum that cancels in all but its last few
 * digits is zero, so that what is equal on paper is equal here.
 */
public final class DecimalEvaluator {
  /** These many digits at the end are taken for noise. */
  public static final int NOISE_DIGITS = 20;

  private final MathContext precision;
  private final Elementary functions;
  private final Map<Node, BigDecimal> point;
  private final Memo<Optional<BigDecimal>> values = new Memo<>();

  public DecimalEvaluator(int digits, Map<Node, BigDecimal> point) {
    precision = new MathContext(digits);
    functions = new Elementary(digits);
    this.point = point;
  }

  /** Empty where the formula has no real value. */
  public Optional<BigDecimal> of(Node formula) {
    return values.compute(formula, node -> true, this::value);
  }

  /** The same angle in (-pi, pi]. */
  public BigDecimal principal(BigDecimal angle) {
    return functions.atan2(sin(angle), cos(angle)).round(precision);
  }

  private Optional<BigDecimal> value(Node node) {
    if (!node.isStep()) {
      return node.isConstant()
          ? Optional.of(node.value().toBigDecimal(precision))
          : Optional.ofNullable(point.get(node));
    }
    Optional<BigDecimal> a = values.get(node.first());
    Optional<BigDecimal> b = values.get(node.last());
    if (a.isEmpty() || b.isEmpty() || !isDefined(node.operation(), a.get(), b.get())) {
      return Optional.empty();
    }
    return Optional.of(apply(node.operation(), a.get(), b.get()).round(precision));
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

  private BigDecimal apply(Operation operation, BigDecimal a, BigDecimal b) {
    return switch (operation) {
      case ADD -> add(a, b);
      case SUBTRACT -> add(a, b.negate());
      case MULTIPLY -> a.multiply(b);
      case NEGATE -> a.negate();
      case INVERT -> ONE.divide(a, precision);
      case ABS -> a.abs();
      case ROOT -> b.intValue() == 2 ? a.sqrt(precision) : power(a, ONE.divide(b, precision));
      case POWER -> power(a, b);
      case SIN -> sin(a);
      case COS -> cos(a);
      case EXP -> functions.exp(a);
      case LOG -> add(a, ONE.negate()).signum() == 0 ? ZERO : functions.log(a);
      case ASIN -> functions.atan2(a, otherLeg(a));
      case ACOS -> functions.atan2(otherLeg(a), a);
      case ATAN2 -> functions.atan2(a, b);
      case FREE, CLAMP -> a;
      case UNIT_X, UNIT_Y -> throw new IllegalArgumentException("no model has " + operation);
    };
  }

  private BigDecimal add(BigDecimal a, BigDecimal b) {
    return denoised(a.add(b, precision), a);
  }

  private BigDecimal sin(BigDecimal angle) {
    return denoised(functions.sin(angle), angle);
  }

  private BigDecimal cos(BigDecimal angle) {
    return denoised(functions.cos(angle), angle);
  }

  private BigDecimal denoised(BigDecimal value, BigDecimal size) {
    BigDecimal noise = size.abs().scaleByPowerOfTen(NOISE_DIGITS - precision.getPrecision());
    return value.abs().compareTo(noise) <= 0 ? ZERO : value;
  }

  private BigDecimal otherLeg(BigDecimal leg) {
    return add(ONE, leg.abs().negate()).multiply(ONE.add(leg.abs(), precision)).sqrt(precision);
  }

  private BigDecimal power(BigDecimal base, BigDecimal exponent) {
    if (base.signum() == 0) {
      return exponent.signum() == 0 ? ONE : ZERO;
    }
    BigDecimal size = functions.exp(exponent.multiply(functions.log(base.abs()), precision));
    return base.signum() < 0 && exponent.toBigInteger().testBit(0) ? size.negate() : size;
  }
}
