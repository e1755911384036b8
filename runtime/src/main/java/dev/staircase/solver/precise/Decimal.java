package dev.staircase.solver.precise;

import java.math.BigDecimal;
import java.math.MathContext;

/** A complex number with many digits. Its own arithmetic is exact, but for the quotient. */
public record Decimal(BigDecimal re, BigDecimal im) {
  public static final Decimal ZERO = of(BigDecimal.ZERO);
  public static final Decimal ONE = of(BigDecimal.ONE);

  public static Decimal of(BigDecimal real) {
    return new Decimal(real, BigDecimal.ZERO);
  }

  /** Exactly. */
  public static Decimal of(double real) {
    return of(new BigDecimal(real));
  }

  public boolean isZero() {
    return re.signum() == 0 && isReal();
  }

  public boolean isReal() {
    return im.signum() == 0;
  }

  /** Within a factor of 1.5 of the modulus. */
  public BigDecimal size() {
    return isReal() ? re.abs() : re.abs().add(im.abs(), MathContext.DECIMAL32);
  }

  public Decimal add(Decimal other, MathContext precision) {
    return new Decimal(sum(re, other.re, precision), sum(im, other.im, precision));
  }

  /** A zero has a scale, which would be given to the other number. */
  private static BigDecimal sum(BigDecimal a, BigDecimal b, MathContext precision) {
    return a.signum() == 0 || b.signum() == 0
        ? (a.signum() == 0 ? b : a).round(precision)
        : a.add(b, precision);
  }

  public Decimal subtract(Decimal other, MathContext precision) {
    return add(other.negate(), precision);
  }

  public Decimal negate() {
    return new Decimal(re.negate(), im.negate());
  }

  public Decimal conjugate() {
    return new Decimal(re, im.negate());
  }

  public Decimal multiply(Decimal other) {
    if (isReal() && other.isReal()) {
      return of(re.multiply(other.re));
    }
    return new Decimal(
        sum(re.multiply(other.re), im.multiply(other.im).negate(), MathContext.UNLIMITED),
        sum(re.multiply(other.im), im.multiply(other.re), MathContext.UNLIMITED));
  }

  /** With zero for each part that is no larger than the bound. */
  Decimal flushed(BigDecimal bound) {
    return new Decimal(
        re.abs().compareTo(bound) <= 0 ? BigDecimal.ZERO : re,
        im.abs().compareTo(bound) <= 0 ? BigDecimal.ZERO : im);
  }

  /** Of a number that is not zero. */
  public Decimal reciprocal(MathContext precision) {
    if (isReal()) {
      return of(BigDecimal.ONE.divide(re, precision));
    }
    BigDecimal square = sum(re.multiply(re), im.multiply(im), precision);
    return new Decimal(re.divide(square, precision), im.negate().divide(square, precision));
  }
}
