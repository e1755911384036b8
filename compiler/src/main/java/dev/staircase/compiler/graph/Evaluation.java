package dev.staircase.compiler.graph;

import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Elementary;
import dev.staircase.solver.tape.Operation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Enclosures of formulas at one point and one precision, within {@link Enclosures#decide}. */
public final class Evaluation {
  /** Digits are rounded to this many more first, so that a tie always goes the same way. */
  private static final int GUARD_DIGITS = 12;

  /** A slope holds over all of a ball that is this accurate. */
  private static final int NARROW = 8;

  public final int bits;

  private final Enclosures owner;
  private final int digits;
  private final Elementary functions;
  private final Map<Node, Ball> point;
  private final Map<Node, Optional<Ball>> constants;
  private final Memo<Optional<Ball>> values = new Memo<>();

  Evaluation(Enclosures owner, int bits) {
    this.owner = owner;
    this.bits = bits;
    digits = bits * 31 / 100 + 2;
    functions = new Elementary(digits);
    point = Map.of();
    constants = new HashMap<>();
  }

  private Evaluation(Evaluation base, Map<Node, Ball> point) {
    owner = base.owner;
    bits = base.bits;
    digits = base.digits;
    functions = base.functions;
    constants = base.constants;
    this.point = point;
  }

  /** At the point where the inputs have these values. */
  public Evaluation at(Map<Node, Ball> inputs) {
    return new Evaluation(this, inputs);
  }

  /** Empty where the formula has no real value. */
  public Optional<Ball> of(Node formula) {
    return values.compute(
        formula,
        node -> !constants.containsKey(node),
        node -> node.varies() ? value(node) : constants.computeIfAbsent(node, this::value));
  }

  public Ball of(Rational value) {
    owner.note(value);
    return Ball.of(value, bits);
  }

  /** Takes a formula that has a value. */
  public int signum(Node formula) {
    return settled(of(formula).orElseThrow()).signum();
  }

  /** A ball that is exactly zero, or certainly not. */
  public Ball settled(Ball value) {
    if (value.mayBeZero() && !value.isZero()) {
      require(bits >= owner.bitsOfZero());
      return Ball.ZERO;
    }
    return value;
  }

  /** Likewise, and with so many bits right. */
  public Ball accurate(Ball value, int wanted) {
    Ball settled = settled(value);
    require(settled.accuracy() >= wanted);
    return settled;
  }

  /** The bits that {@link #rounded} needs. */
  public static int bitsToRound(int digits) {
    return Enclosures.bitsFor(digits + GUARD_DIGITS + 2);
  }

  public BigDecimal rounded(Ball value, int wanted) {
    BigDecimal close = accurate(value, bitsToRound(wanted)).toBigDecimal(wanted + GUARD_DIGITS + 2);
    return close.round(new MathContext(wanted + GUARD_DIGITS)).round(new MathContext(wanted));
  }

  public BigInteger floor(Ball value) {
    require(value.error().magnitude() < -NARROW);
    BigInteger nearest = value.rounded();
    boolean isBelow = settled(value.subtract(Ball.of(Rational.of(nearest), bits))).signum() < 0;
    return isBelow ? nearest.subtract(BigInteger.ONE) : nearest;
  }

  private static void require(boolean enoughBits) {
    if (!enoughBits) {
      throw new Enclosures.TooCoarse();
    }
  }

  private Optional<Ball> value(Node node) {
    if (node.isConstant()) {
      return Optional.of(of(node.value()));
    }
    Optional<Ball> value =
        node.isInput()
            ? Optional.ofNullable(point.get(node))
            : values
                .get(node.first())
                .flatMap(a -> values.get(node.last()).map(b -> apply(node.operation(), a, b)));
    value.ifPresent(owner::note);
    return value;
  }

  /** Null where there is no real value. An operation of one operand ignores the second. */
  private @Nullable Ball apply(Operation operation, Ball a, Ball b) {
    return switch (operation) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case NEGATE -> a.negate();
      case INVERT -> settled(a).isZero() ? null : a.invert();
      case ABS -> a.abs();
      case ROOT -> settled(a).signum() < 0 ? null : root(settled(a), b);
      case POWER -> power(settled(a), b);
      case SIN, COS -> circular(operation, a);
      case EXP -> exp(a);
      case LOG -> settled(a).signum() > 0 ? log(a) : null;
      case ASIN, ACOS -> arc(operation, a);
      case ATAN2 -> settled(a).isZero() && settled(b).isZero() ? null : atan2(settled(a), b);
      case FREE -> a;
      case UNIT_X, UNIT_Y, CLAMP -> throw new IllegalArgumentException("no model has " + operation);
    };
  }

  /** The error of an argument, with that of writing it in decimal. */
  private Ball error(Ball x) {
    return x.error().add(x.hull().scaled(-bits));
  }

  /** Takes the value of a function, which is right in its last place. */
  private Ball result(BigDecimal value) {
    Ball middle = Ball.of(value, bits);
    return middle.add(middle.hull().scaled(-bits));
  }

  private Ball root(Ball x, Ball index) {
    if (x.isZero()) {
      return x;
    } else if (!index.rounded().equals(BigInteger.TWO)) {
      return exp(log(x).multiply(index.invert()));
    }
    Ball root = result(functions.sqrt(x.toBigDecimal(digits)));
    return root.add(error(x).multiply(root.invert()));
  }

  private @Nullable Ball power(Ball base, Ball exponent) {
    if (base.isZero()) {
      int sign = settled(exponent).signum();
      return sign < 0 ? null : Ball.of(1L - sign, bits);
    }
    Ball size = exp(exponent.multiply(log(base.abs())));
    if (base.signum() > 0) {
      return size;
    }
    BigInteger whole = floor(exponent);
    boolean isWhole = whole.equals(floor(exponent.negate()).negate());
    return !isWhole ? null : whole.testBit(0) ? size.negate() : size;
  }

  private Ball circular(Operation function, Ball angle) {
    require(error(angle).magnitude() < -NARROW);
    BigDecimal x = angle.toBigDecimal(digits);
    return result(function == Operation.SIN ? functions.sin(x) : functions.cos(x))
        .add(error(angle));
  }

  private Ball exp(Ball x) {
    require(x.error().magnitude() < -NARROW);
    Ball value = result(functions.exp(x.toBigDecimal(digits)));
    return value.add(error(x).multiply(value).scaled(1));
  }

  private Ball log(Ball x) {
    return result(functions.log(x.toBigDecimal(digits))).add(error(x).multiply(x.invert()));
  }

  private @Nullable Ball arc(Operation function, Ball leg) {
    Ball one = Ball.of(1, bits);
    Ball gap = settled(one.subtract(leg.abs()));
    if (gap.signum() < 0) {
      return null;
    }
    Ball other = root(gap.multiply(one.add(leg.abs())), Ball.of(2, bits));
    return function == Operation.ASIN ? atan2(leg, other) : atan2(other, leg);
  }

  /** Takes balls that stay clear of the origin, and do not cross the negative axis. */
  private Ball atan2(Ball y, Ball x) {
    Ball square = x.multiply(x).add(y.multiply(y));
    require(square.accuracy() >= NARROW);
    Ball moved = error(y).multiply(x).add(error(x).multiply(y)).multiply(square.invert());
    return result(functions.atan2(y.toBigDecimal(digits), x.toBigDecimal(digits))).add(moved);
  }
}
