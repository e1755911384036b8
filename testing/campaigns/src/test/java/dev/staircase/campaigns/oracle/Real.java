package dev.staircase.campaigns.oracle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/**
 * A ball: a binary number of {@link #BITS} bits, and a bound on its error. A ball that holds zero
 * counts as zero. On exact input that tells an identity from a coincidence of up to 200 digits, and
 * on {@link #widened} input it tells what rounding could explain.
 */
public final class Real implements Term {
  static final int BITS = Integer.getInteger("oracle.bits", 768);

  private static final double EXACT = Double.NEGATIVE_INFINITY;
  private static final double LN2 = Math.log(2);

  public static final Real ZERO = of(0);
  public static final Real ONE = of(1);

  private final BigInteger mantissa;
  private final int exponent;

  // Both are logarithms to base 2, since they leave the range of double.
  private final double magnitude;
  private final double radius;

  private Real(BigInteger mantissa, int exponent, double radius) {
    int excess = Math.max(0, mantissa.bitLength() - BITS);
    this.mantissa = mantissa.shiftRight(excess);
    this.exponent = mantissa.signum() == 0 ? 0 : exponent + excess;
    this.radius = excess == 0 ? radius : sum(radius, exponent + excess);
    int low = Math.max(0, mantissa.bitLength() - 62);
    magnitude = log2(Math.abs(mantissa.shiftRight(low).doubleValue())) + low + exponent;
  }

  /** The rational number that the double is. */
  public static Real of(double value) {
    if (!Double.isFinite(value)) {
      throw new Undefined();
    }
    int exponent = Math.getExponent(value) - 52;
    long bits = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(bits) % 64;
    return new Real(BigInteger.valueOf(bits >> zeros), exponent + zeros, EXACT);
  }

  public static Real parse(String decimal) {
    BigDecimal value = new BigDecimal(decimal);
    Real digits = new Real(value.unscaledValue(), 0, EXACT);
    Real power = new Real(BigInteger.TEN.pow(Math.abs(value.scale())), 0, EXACT);
    return value.scale() > 0 ? digits.over(power) : digits.times(power);
  }

  private static double log2(double x) {
    return Math.log(x) / LN2;
  }

  /** The logarithm of a sum, from those of its terms. */
  private static double sum(double a, double b) {
    double gap = Math.abs(a - b);
    return Math.max(a, b) + (gap < 12 ? log2(1 + Math.exp(-gap * LN2)) : 0.001);
  }

  public Real plus(Real other) {
    int low = Math.min(exponent, other.exponent);
    return new Real(
        mantissa.shiftLeft(exponent - low).add(other.mantissa.shiftLeft(other.exponent - low)),
        low,
        sum(radius, other.radius));
  }

  public Real minus(Real other) {
    return plus(other.negate());
  }

  @Override
  public Real negate() {
    return new Real(mantissa.negate(), exponent, radius);
  }

  public Real times(Real other) {
    return new Real(
        mantissa.multiply(other.mantissa),
        exponent + other.exponent,
        sum(sum(magnitude, radius) + other.radius, other.magnitude + radius));
  }

  public Real over(Real divisor) {
    if (divisor.isZero()) {
      throw new Undefined();
    }
    int shift = BITS + divisor.mantissa.bitLength() - mantissa.bitLength();
    int low = exponent - divisor.exponent - shift;
    double least = divisor.magnitude + log2(1 - Math.pow(2, divisor.radius - divisor.magnitude));
    double error = sum(radius, magnitude - divisor.magnitude + divisor.radius) - least;
    return new Real(
        mantissa.shiftLeft(shift).divide(divisor.mantissa),
        low,
        mantissa.signum() == 0 ? error : sum(error, low));
  }

  /** This number times a power of two. */
  public Real scaled(int power) {
    return new Real(mantissa, exponent + power, radius + power);
  }

  Real abs() {
    return mantissa.signum() < 0 ? negate() : this;
  }

  /** The root that is not negative, of a number that is not negative. */
  Real root(int degree) {
    if (sign() < 0) {
      throw new Undefined();
    } else if (isZero()) {
      return new Real(BigInteger.ZERO, 0, sum(magnitude, radius) / degree);
    }
    int scale = (int) (magnitude / degree);
    Real x = of(Math.pow(2, magnitude / degree - scale)).scaled(scale);
    for (int bits = 32; bits < BITS; bits *= 2) {
      Real quotient = this;
      for (int i = 1; i < degree; i++) {
        quotient = quotient.over(x);
      }
      x = x.times(of(degree - 1)).plus(quotient).over(of(degree)).centre();
    }
    return new Real(x.mantissa, x.exponent, x.magnitude + sum(radius - magnitude, 4 - BITS));
  }

  public int sign() {
    return magnitude <= radius + 0.01 ? 0 : mantissa.signum();
  }

  @Override
  public boolean isZero() {
    return sign() == 0;
  }

  Real centre() {
    return new Real(mantissa, exponent, EXACT);
  }

  /** A key that is equal for equal mantissas and exponents. */
  Object digits() {
    return List.of(mantissa, exponent);
  }

  /** Adds to the radius the largest value in another ball. */
  public Real widened(Real error) {
    return new Real(mantissa, exponent, sum(radius, sum(error.magnitude, error.radius)));
  }

  /** The ball of the same radius about zero. */
  Real error() {
    return new Real(BigInteger.ZERO, 0, radius);
  }

  /** The logarithm to base 2 of the centre's absolute value. */
  double magnitude() {
    return magnitude;
  }

  /** The nearest double. */
  public double toDouble() {
    int low = Math.max(0, mantissa.bitLength() - 200);
    return isZero() ? 0 : Math.scalb(mantissa.shiftRight(low).doubleValue(), exponent + low);
  }

  @Override
  public int variable() {
    return -1;
  }

  @Override
  public Term at(Real[] point) {
    return this;
  }

  @Override
  public String toString() {
    return Double.toString(toDouble());
  }
}
