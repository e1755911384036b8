package dev.staircase.quotient;

import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * How many monomials of each degree lie outside a monomial ideal in n variables. Their series is
 * N(t) / (1-t)^n, and N is the sum of a_k (1-t)^k: the first a_k that is not zero is the degree,
 * and its k the codimension.
 */
public final class HilbertFunction {
  private static final int MAX_DENSE_DEGREE = 1 << 20;

  private final NavigableMap<Long, BigInteger> numerator;
  private final int variableCount;
  private final int codimension;

  private HilbertFunction(NavigableMap<Long, BigInteger> numerator, int variableCount) {
    this.numerator = numerator;
    this.variableCount = variableCount;
    int k = 0;
    while (k <= variableCount && taylorCoefficient(k).signum() == 0) {
      k++;
    }
    codimension = k;
  }

  public static HilbertFunction of(List<int[]> leads, int variableCount) {
    int[] weights = new int[variableCount];
    Arrays.fill(weights, 1);
    return new HilbertFunction(HilbertNumerator.of(leads, weights), variableCount);
  }

  private BigInteger taylorCoefficient(int k) {
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Long, BigInteger> term : numerator.entrySet()) {
      sum = sum.add(term.getValue().multiply(binomial(term.getKey(), k)));
    }
    return k % 2 == 0 ? sum : sum.negate();
  }

  private static BigInteger binomial(long n, int k) {
    Watchdog.poll();
    BigInteger binomial = n < k ? BigInteger.ZERO : BigInteger.ONE;
    for (long i = 0; i < Math.min(k, n - k); i++) {
      binomial = binomial.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
    }
    return binomial;
  }

  /** It is -1 for the unit ideal. */
  public int dimension() {
    return variableCount - codimension;
  }

  public BigInteger degree() {
    return taylorCoefficient(codimension);
  }

  public BigInteger valueAt(int degree) {
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Long, BigInteger> term : numerator.headMap((long) degree, true).entrySet()) {
      long rest = degree - term.getKey();
      sum =
          sum.add(term.getValue().multiply(binomial(rest + variableCount - 1, variableCount - 1)));
    }
    return sum;
  }

  /** The coefficients of the numerator in lowest terms, from degree 0. */
  public List<BigInteger> reducedNumerator() {
    if (numerator.isEmpty()) {
      return List.of();
    }
    if (numerator.lastKey() > MAX_DENSE_DEGREE) {
      throw new LimitExceededException(
          "the numerator of the Hilbert series has a degree past the limit of " + MAX_DENSE_DEGREE);
    }
    BigInteger[] dense = new BigInteger[numerator.lastKey().intValue() + 1];
    Arrays.setAll(dense, degree -> numerator.getOrDefault((long) degree, BigInteger.ZERO));
    for (int k = 0; k < codimension; k++) {
      for (int degree = 1; degree < dense.length; degree++) {
        dense[degree] = dense[degree].add(dense[degree - 1]);
      }
      Watchdog.poll();
    }
    return List.of(Arrays.copyOf(dense, dense.length - codimension));
  }

  /** The polynomial that the function becomes: 1 / (1-t)^(r+1) contributes (s+r choose r). */
  public Terms polynomial(Ring line) {
    Terms sum = line.zero();
    Terms binomial = line.one();
    for (int r = 0; r < dimension(); r++) {
      sum =
          line.add(
              sum, line.scale(binomial, Rational.of(taylorCoefficient(variableCount - 1 - r))));
      Terms factor = line.add(line.scale(line.variable(0), Rational.of(1, r + 1L)), line.one());
      binomial = line.multiply(binomial, factor);
    }
    return sum;
  }
}
