package dev.staircase.solver.precise;

import dev.staircase.field.Rational;
import dev.staircase.solver.plan.ParameterErrors;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Coefficients for exact arithmetic. Each is the fraction that its digits show it to be, or else is
 * rounded. Equal and opposite values stay so.
 */
record RationalCoefficients(List<Rational> values, boolean areExact) {
  /** Of the digits that are known, so many must confirm a fraction. */
  private static final int CONFIRMING_DIGITS = 15;

  /** A perturbation has about so many. */
  private static final int MOVE_DIGITS = 4;

  /** Takes the digits that are known, and those to keep of a value that is no short fraction. */
  static RationalCoefficients of(Decimal[] coefficients, int known, int kept) {
    List<Rational> values = new ArrayList<>();
    boolean exact = true;
    for (Decimal coefficient : coefficients) {
      Rational fraction = fraction(coefficient.re(), known);
      exact &= fraction != null;
      values.add(fraction != null ? fraction : rounded(coefficient.re(), kept));
    }
    return new RationalCoefficients(values, exact);
  }

  /** In binary, so that values which differ by a power of two still do. */
  private static Rational rounded(BigDecimal value, int digits) {
    Rational exact = Rational.of(value);
    int shift =
        Math.max(
            0,
            digits * 10 / 3 + 2 + exact.denominator().bitLength() - exact.numerator().bitLength());
    BigInteger scaled = exact.numerator().abs().shiftLeft(shift).divide(exact.denominator());
    int surplus = scaled.bitLength() - digits * 10 / 3;
    BigInteger leading = scaled.shiftRight(surplus).shiftLeft(surplus);
    return Rational.of(
        value.signum() < 0 ? leading.negate() : leading, BigInteger.ONE.shiftLeft(shift));
  }

  /** The convergent of the continued fraction that has all the digits and is far shorter. */
  private static @Nullable Rational fraction(BigDecimal value, int digits) {
    if (value.signum() == 0) {
      return Rational.ZERO;
    }
    Rational exact = Rational.of(value.abs());
    BigInteger top = exact.numerator();
    BigInteger bottom = exact.denominator();
    BigInteger[] numerators = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] denominators = {BigInteger.ONE, BigInteger.ZERO};
    int bits = digits * 10 / 3;
    while (numerators[1].bitLength() + denominators[1].bitLength()
        < (digits - CONFIRMING_DIGITS) * 10 / 3) {
      // The remainder, times the convergent's denominator, is its error in units of the value's.
      if (numerators[1].signum() != 0
          && denominators[1].signum() != 0
          && (bottom.signum() == 0
              || bottom.bitLength() + bits
                  < exact.numerator().bitLength() + denominators[1].bitLength())) {
        return Rational.of(
            value.signum() < 0 ? numerators[1].negate() : numerators[1], denominators[1]);
      }
      BigInteger[] parts = top.divideAndRemainder(bottom);
      numerators =
          new BigInteger[] {numerators[1], parts[0].multiply(numerators[1]).add(numerators[0])};
      denominators =
          new BigInteger[] {
            denominators[1], parts[0].multiply(denominators[1]).add(denominators[0])
          };
      top = bottom;
      bottom = parts[1];
    }
    return null;
  }

  /** Each moved by so many digits less than its size, or than the least size if that is zero. */
  RationalCoefficients perturbed(BigDecimal[] sizes, int digits) {
    BigDecimal least = BigDecimal.ONE;
    for (BigDecimal size : sizes) {
      least = size.signum() == 0 ? least : least.min(size);
    }
    List<Rational> moved = new ArrayList<>();
    for (BigDecimal size : sizes) {
      BigDecimal share = BigDecimal.valueOf(ParameterErrors.direction(0, moved.size()));
      BigDecimal move =
          (size.signum() == 0 ? least : size).multiply(share).scaleByPowerOfTen(-digits);
      BigDecimal value =
          values.get(moved.size()).toBigDecimal(new MathContext(digits + MOVE_DIGITS));
      moved.add(rounded(value.add(move), digits + MOVE_DIGITS));
    }
    return new RationalCoefficients(moved, false);
  }

  Decimal[] decimals(MathContext precision) {
    Decimal[] decimals = new Decimal[values.size()];
    for (int i = 0; i < decimals.length; i++) {
      decimals[i] = Decimal.of(values.get(i).toBigDecimal(precision));
    }
    return decimals;
  }

  /** The length of the longest. */
  int bits() {
    int most = 1;
    for (Rational value : values) {
      most =
          Math.max(most, Math.max(value.numerator().bitLength(), value.denominator().bitLength()));
    }
    return most;
  }
}
