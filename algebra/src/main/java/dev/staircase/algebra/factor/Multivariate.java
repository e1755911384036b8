package dev.staircase.algebra.factor;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.StaircaseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Factoring in several variables. The library fails at some of its random evaluation points, so its
 * answer is multiplied out, and it is asked again if need be. It also takes a polynomial for
 * irreducible where the exponents of a bivariate image lie on a line, as those of a form do. So
 * each factor that is not proven irreducible is factored again about another origin.
 */
final class Multivariate {
  private static final int ATTEMPTS = 20;
  private static final int LINES = 10;
  private static final int MAX_DEGREE_ON_LINES = 200;
  private static final int MAX_PRIME_BITS = 61;
  private static final long PRIME_FOR_INTEGERS = 1021;

  private Multivariate() {}

  static PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> factor(
      MultivariatePolynomial<BigInteger> f) {
    if (linesProveIrreducible(f)) {
      return PolynomialFactorDecomposition.of(f);
    }
    var coarse = byLibrary(f);
    var fine = PolynomialFactorDecomposition.empty(f);
    for (int i = 0; i < coarse.size(); i++) {
      for (var factor : split(coarse.get(i))) {
        fine.addFactor(factor, coarse.getExponent(i));
      }
    }
    return fine;
  }

  /** Takes a square-free polynomial. */
  private static List<MultivariatePolynomial<BigInteger>> split(
      MultivariatePolynomial<BigInteger> f) {
    if (f.degree() == 1 || f.isEffectiveUnivariate() || linesProveIrreducible(f)) {
      return List.of(f);
    }
    // A shift fills the polynomial in, so at a high degree only one variable is shifted.
    int[] variables =
        IntStream.range(0, f.nVariables)
            .filter(it -> f.degree(it) > 0)
            .limit(f.degree() > MAX_DEGREE_ON_LINES ? 1 : f.nVariables)
            .toArray();
    var factors = byLibrary(shifted(f, variables, 1));
    return factors.size() == 1
        ? List.of(f)
        : factors.factors.stream()
            .map(it -> shifted(it, variables, -1))
            .flatMap(it -> split(it).stream())
            .toList();
  }

  private static MultivariatePolynomial<BigInteger> shifted(
      MultivariatePolynomial<BigInteger> f, int[] variables, int sign) {
    var image = f;
    for (int variable : variables) {
      long step = f.ring.valueOf(2L * variable + 3).isZero() ? 1 : 2L * variable + 3;
      image = image.shift(variable, f.ring.valueOf(sign * step));
    }
    return image;
  }

  private static PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> byLibrary(
      MultivariatePolynomial<BigInteger> f) {
    String fault = "a wrong product";
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        var factors = MultivariateFactorization.Factor(f.clone().canonical());
        if (factors.multiply().canonical().equals(f.clone().canonical())) {
          return factors;
        }
      } catch (StaircaseException stop) {
        throw stop;
      } catch (RuntimeException | AssertionError unlucky) {
        fault = unlucky.toString();
      }
    }
    throw new LimitExceededException(
        "the factoring library failed " + ATTEMPTS + " times on one polynomial, with " + fault);
  }

  /** Most polynomials are irreducible, and their restrictions to a few lines show it far sooner. */
  private static boolean linesProveIrreducible(MultivariatePolynomial<BigInteger> f) {
    BigInteger characteristic = f.coefficientRingCharacteristic();
    if (f.degree() > MAX_DEGREE_ON_LINES || characteristic.bitLength() > MAX_PRIME_BITS) {
      return false;
    }
    var field =
        new IntegersZp64(characteristic.isZero() ? PRIME_FOR_INTEGERS : characteristic.longValue());
    Random random = new Random(0);
    DegreeSieve degrees = new DegreeSieve(f.degree());
    for (int line = 0; line < LINES && !degrees.provesIrreducible(); line++) {
      UnivariatePolynomialZp64 image = onRandomLine(f, field, random);
      // The library takes a power of the variable for one factor.
      if (image.degree() == f.degree() && !image.isMonomial()) {
        var factors = UnivariateFactorization.FactorInGF(image);
        degrees.restrictTo(
            IntStream.range(0, factors.size())
                .flatMap(
                    i -> IntStream.generate(factors.get(i)::degree).limit(factors.getExponent(i)))
                .toArray());
      }
    }
    return degrees.provesIrreducible();
  }

  private static UnivariatePolynomialZp64 onRandomLine(
      MultivariatePolynomial<BigInteger> f, IntegersZp64 field, Random random) {
    var image = UnivariatePolynomialZp64.zero(field);
    List<List<UnivariatePolynomialZp64>> powers = new ArrayList<>();
    for (int degree : f.degrees()) {
      var coordinate =
          UnivariatePolynomialZp64.create(field, random.longs(2, 0, field.modulus).toArray());
      List<UnivariatePolynomialZp64> row = new ArrayList<>(List.of(image.createOne()));
      while (row.size() <= degree) {
        row.add(row.get(row.size() - 1).clone().multiply(coordinate));
      }
      powers.add(row);
    }
    for (Monomial<BigInteger> term : f) {
      Watchdog.poll();
      var product = image.createConstant(field.modulus(term.coefficient));
      for (int variable = 0; variable < f.nVariables; variable++) {
        if (term.exponents[variable] > 0) {
          product.multiply(powers.get(variable).get(term.exponents[variable]));
        }
      }
      image.add(product);
    }
    return image;
  }
}
