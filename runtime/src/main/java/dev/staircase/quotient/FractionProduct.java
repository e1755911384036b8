package dev.staircase.quotient;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.integers.Euclid;
import dev.staircase.polynomial.Terms;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Multiplication on coordinates over QQ or a big prime field, on integers over one denominator:
 * first the coefficient of each distinct product of monomials, then their normal forms. Safe to
 * share between threads.
 */
public final class FractionProduct {
  private final Field field;
  private final int[][] places;
  private final List<Terms> normalForms;
  private final int[][] columns;
  private final BigInteger denominator;
  private final BigInteger[] scales;

  public FractionProduct(FiniteQuotient quotient, ProductTable table) {
    field = quotient.ring().field();
    places = table.places();
    normalForms = table.normalForms();
    columns =
        normalForms.stream().map(f -> quotient.staircase().places(f, 0)).toArray(int[][]::new);
    denominator = normalForms.stream().map(Terms::denominator).reduce(BigInteger.ONE, Euclid::lcm);
    scales =
        normalForms.stream()
            .map(f -> denominator.divide(f.denominator()))
            .toArray(BigInteger[]::new);
  }

  public void multiply(Rational[] a, Rational[] b, Rational[] product) {
    BigInteger[] x = overOneDenominator(a);
    BigInteger[] y = overOneDenominator(b);
    BigInteger[] sums = zeros(columns.length);
    for (int i = 0; i < a.length; i++) {
      Watchdog.poll();
      for (int j = 0; j < b.length; j++) {
        sums[places[i][j]] = sums[places[i][j]].add(x[i].multiply(y[j]));
      }
    }
    BigInteger[] totals = zeros(a.length);
    for (int m = 0; m < sums.length; m++) {
      Watchdog.poll();
      BigInteger scale = sums[m].multiply(scales[m]);
      BigInteger[] numerators = normalForms.get(m).numerators();
      for (int term = 0; term < numerators.length; term++) {
        totals[columns[m][term]] = totals[columns[m][term]].add(scale.multiply(numerators[term]));
      }
    }
    BigInteger below = denominator.multiply(x[a.length]).multiply(y[b.length]);
    Arrays.setAll(product, k -> field.element(Rational.of(totals[k], below)));
  }

  private static BigInteger[] zeros(int count) {
    BigInteger[] zeros = new BigInteger[count];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  /** The numerators over the least common denominator, and last that denominator. */
  public static BigInteger[] overOneDenominator(Rational[] fractions) {
    BigInteger common = BigInteger.ONE;
    for (Rational fraction : fractions) {
      common = fraction.isInteger() ? common : Euclid.lcm(common, fraction.denominator());
    }
    BigInteger[] integers = new BigInteger[fractions.length + 1];
    for (int k = 0; k < fractions.length; k++) {
      integers[k] = fractions[k].numerator().multiply(common.divide(fractions[k].denominator()));
    }
    integers[fractions.length] = common;
    return integers;
  }
}
