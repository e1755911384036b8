package dev.staircase.compiler.graph;

import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * An enclosure of a real number: (middle ± radius) · 2^exponent. The radius is 0, or from 1 to
 * about 2^32, so bits that have lost their meaning are dropped and cost nothing. Immutable.
 */
public final class Ball {
  public static final Ball ZERO = new Ball(BigInteger.ZERO, 0, 0, 0);

  private static final int RADIUS_BITS = 30;
  private static final int LEADING_BITS = 52;

  /** Covers the rounding in the few operations on doubles that give a radius. */
  private static final double UPWARDS = 1 + 0x1p-46;

  private static final long NOTHING = Long.MIN_VALUE / 4;

  private final BigInteger middle;
  private final long exponent;
  private final double radius;

  /** The most bits that a result keeps. */
  private final int precision;

  /** Found when first needed: the middle's absolute value over 2^bitLength. */
  private double leading;

  private Ball(BigInteger middle, long exponent, double radius, int precision) {
    this.middle = middle;
    this.exponent = exponent;
    this.radius = radius;
    this.precision = precision;
  }

  public static Ball of(long value, int precision) {
    return new Ball(BigInteger.valueOf(value), 0, 0, precision);
  }

  public static Ball of(Rational value, int precision) {
    return quotient(value.numerator(), value.denominator(), precision);
  }

  public static Ball of(BigDecimal value, int precision) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
    return value.scale() < 0
        ? quotient(value.unscaledValue().multiply(power), BigInteger.ONE, precision)
        : quotient(value.unscaledValue(), power, precision);
  }

  private static Ball quotient(BigInteger above, BigInteger below, int precision) {
    int shift = precision + below.bitLength() - above.bitLength();
    BigInteger[] division =
        above
            .shiftLeft(Math.max(shift, 0))
            .divideAndRemainder(below.shiftLeft(Math.max(-shift, 0)));
    boolean isExact = division[1].signum() == 0;
    int zeros = isExact ? Math.max(0, division[0].getLowestSetBit()) : 0;
    return new Ball(
        division[0].shiftRight(zeros), zeros - (long) shift, isExact ? 0 : 1, precision);
  }

  /** Whether this is exactly zero. */
  public boolean isZero() {
    return radius == 0 && middle.signum() == 0;
  }

  /** Whether zero is within twice the radius. If not, the sign is certain. */
  public boolean mayBeZero() {
    return middle.bitLength() < LEADING_BITS && Math.abs(middle.doubleValue()) <= 2 * radius;
  }

  /** That of the middle. */
  public int signum() {
    return middle.signum();
  }

  /** About how many leading bits are right. */
  public int accuracy() {
    return radius == 0 ? Integer.MAX_VALUE : middle.bitLength() - Math.getExponent(radius) - 2;
  }

  /** The absolute value is at most about 2 to this power. */
  public long magnitude() {
    return Math.max(middle.signum() == 0 ? NOTHING : exponent + middle.bitLength(), blur() + 1);
  }

  /** The power of 2 that is just below the radius. */
  private long blur() {
    return radius == 0 ? NOTHING : exponent + Math.getExponent(radius);
  }

  public Ball negate() {
    return new Ball(middle.negate(), exponent, radius, precision);
  }

  public Ball abs() {
    return middle.signum() < 0 ? negate() : this;
  }

  /** This times a power of 2. */
  public Ball scaled(long power) {
    return new Ball(middle, exponent + power, radius, precision);
  }

  /** The middle as an exact number. */
  public Ball middle() {
    return new Ball(middle, exponent, 0, precision);
  }

  /** Likewise, with as many bits for what is computed from it. */
  public Ball middle(int bits) {
    return new Ball(middle, exponent, 0, bits);
  }

  /** The same radius around zero. */
  public Ball error() {
    return new Ball(BigInteger.ZERO, exponent, radius, precision);
  }

  /** A ball around zero that holds this one. */
  public Ball hull() {
    return isZero() ? this : new Ball(BigInteger.ZERO, magnitude(), 2, precision);
  }

  public Ball subtract(Ball other) {
    return add(other.negate());
  }

  public Ball add(Ball other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    int bits = Math.max(precision, other.precision);
    long unit =
        Math.max(
            Math.max(
                Math.min(exponent, other.exponent), Math.max(blur(), other.blur()) - RADIUS_BITS),
            Math.max(magnitude(), other.magnitude()) - bits);
    return new Ball(
        middleIn(unit).add(other.middleIn(unit)),
        unit,
        (radiusIn(unit) + other.radiusIn(unit)) * UPWARDS,
        bits);
  }

  private BigInteger middleIn(long unit) {
    return middle.shiftLeft(clamped(exponent - unit));
  }

  private double radiusIn(long unit) {
    return Math.scalb(radius, clamped(exponent - unit)) + (unit > exponent ? 1 : 0);
  }

  private static int clamped(long shift) {
    return (int) Math.max(-Integer.MAX_VALUE, Math.min(shift, Integer.MAX_VALUE));
  }

  public Ball multiply(Ball other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    int bits = Math.max(precision, other.precision);
    int length = middle.bitLength();
    int otherLength = other.middle.bitLength();
    long blur = Math.max(blur() + other.magnitude(), other.blur() + magnitude());
    long unit = exponent + other.exponent;
    int shift = (int) Math.max(Math.max(0, length + otherLength - bits), blur - unit - RADIUS_BITS);
    double spread =
        Math.scalb(leading() * other.radius, length - shift)
            + Math.scalb(other.leading() * radius, otherLength - shift)
            + Math.scalb(radius * other.radius, -shift)
            + (shift > 0 ? 1 : 0);
    return new Ball(
        middle.multiply(other.middle).shiftRight(shift), unit + shift, spread * UPWARDS, bits);
  }

  private double leading() {
    if (leading == 0) {
      int shift = Math.max(0, middle.bitLength() - LEADING_BITS);
      leading =
          Math.scalb(Math.abs(middle.shiftRight(shift).doubleValue()), shift - middle.bitLength());
    }
    return leading;
  }

  /** Takes a ball that cannot be zero. */
  public Ball invert() {
    assert !mayBeZero() : "a divisor is known not to be zero";
    int length = middle.bitLength();
    int bits = radius == 0 ? precision : accuracy() + RADIUS_BITS / 2;
    double least = leading() - Math.scalb(radius, -length);
    return new Ball(
        BigInteger.ONE.shiftLeft(bits + length).divide(middle),
        -exponent - bits - length,
        (Math.scalb(radius / (leading() * least), bits - length) + 1) * UPWARDS,
        precision);
  }

  /** The integer that is nearest to the middle. */
  public BigInteger rounded() {
    return middleIn(-1).add(BigInteger.ONE).shiftRight(1);
  }

  /** The middle, with an error of at most two units in the last place. */
  public BigDecimal toBigDecimal(int digits) {
    MathContext precise = new MathContext(digits + 2);
    return middle.signum() == 0
        ? BigDecimal.ZERO
        : new BigDecimal(middle)
            .multiply(
                BigDecimal.valueOf(2).pow(clamped(exponent), precise), new MathContext(digits));
  }
}
