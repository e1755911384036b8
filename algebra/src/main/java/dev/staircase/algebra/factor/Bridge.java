package dev.staircase.algebra.factor;

import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.DegreeVector;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Carries polynomials to the library and back, up to a constant, in the variables that occur. */
final class Bridge {
  /** The library is dense in each variable, and cannot be stopped within one univariate step. */
  private static final int MAX_DEGREE = 10_000;

  private final PolynomialRing ring;
  private final int[] occurring;
  private final Comparator<DegreeVector> order = new PollingOrder();

  Bridge(List<Polynomial> polynomials) {
    ring = polynomials.get(0).ring();
    int[] degrees = new int[ring.variables().size()];
    for (Polynomial f : polynomials) {
      for (int term = 0; term < f.termCount(); term++) {
        int[] exponents = f.exponents(term);
        Arrays.setAll(degrees, variable -> Math.max(degrees[variable], exponents[variable]));
      }
    }
    int degree = Arrays.stream(degrees).max().orElse(0);
    if (degree > MAX_DEGREE) {
      throw new LimitExceededException(
          "factors and common divisors need a degree of at most "
              + MAX_DEGREE
              + " in each variable, not "
              + degree);
    }
    occurring = IntStream.range(0, degrees.length).filter(i -> degrees[i] > 0).toArray();
  }

  /** A constant multiple of f, over ZZ or GF(p). */
  MultivariatePolynomial<BigInteger> export(Polynomial f) {
    java.math.BigInteger scale = java.math.BigInteger.ONE;
    for (int term = 0; term < f.termCount(); term++) {
      java.math.BigInteger denominator = f.coefficient(term).denominator();
      scale = scale.multiply(denominator.divide(denominator.gcd(scale)));
    }
    Ring<BigInteger> coefficients =
        ring.field().isRational()
            ? Rings.Z
            : Rings.Zp(new BigInteger(ring.field().characteristic()));
    MultivariatePolynomial<BigInteger> exported =
        MultivariatePolynomial.zero(occurring.length, coefficients, order);
    for (int term = 0; term < f.termCount(); term++) {
      Rational c = f.coefficient(term);
      int[] exponents = f.exponents(term);
      exported.add(
          new Monomial<>(
              Arrays.stream(occurring).map(variable -> exponents[variable]).toArray(),
              new BigInteger(c.numerator().multiply(scale.divide(c.denominator())))));
    }
    return exported;
  }

  Polynomial monic(MultivariatePolynomial<BigInteger> f) {
    PolynomialBuilder builder = ring.builder();
    for (Monomial<BigInteger> term : f) {
      int[] exponents = new int[ring.variables().size()];
      for (int i = 0; i < occurring.length; i++) {
        exponents[occurring[i]] = term.exponents[i];
      }
      builder.add(Rational.of(new java.math.BigInteger(term.coefficient.toByteArray())), exponents);
    }
    return builder.build().monic();
  }

  /**
   * The library has no way to cancel, but it keeps terms in trees under the order that we give it,
   * so all its multivariate arithmetic passes through here.
   */
  private static final class PollingOrder implements Comparator<DegreeVector> {
    private static final int POLL_MASK = 255;

    private int comparisons;

    @Override
    public int compare(DegreeVector a, DegreeVector b) {
      if ((++comparisons & POLL_MASK) == 0) {
        Watchdog.poll();
      }
      return MonomialOrder.GREVLEX.compare(a, b);
    }
  }
}
