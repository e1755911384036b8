package dev.staircase.algebra.factor;

import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.univar.HenselLifting;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import cc.redberry.rings.primes.SmallPrimes;
import dev.staircase.control.Watchdog;
import java.util.ArrayList;
import java.util.List;

/**
 * Factoring in ZZ[x], on the library's modular factoring and Hensel lifting. Its own driver cannot
 * be stopped in the search through subsets of modular factors, which takes exponential time.
 */
final class Zassenhaus {
  private static final int PRIMES_TRIED = 7;
  private static final int FIRST_PRIME = 101;

  private final List<UnivariatePolynomial<BigInteger>> factors = new ArrayList<>();
  private final DegreeSieve degrees;
  private UnivariatePolynomial<BigInteger> rest;

  private Zassenhaus(UnivariatePolynomial<BigInteger> squareFree) {
    rest = squareFree;
    degrees = new DegreeSieve(squareFree.degree());
  }

  static PolynomialFactorDecomposition<UnivariatePolynomial<BigInteger>> factor(
      UnivariatePolynomial<BigInteger> f) {
    var parts = UnivariateSquareFreeFactorization.SquareFreeFactorization(f);
    var result = PolynomialFactorDecomposition.empty(f);
    for (int i = 0; i < parts.size(); i++) {
      for (var factor : new Zassenhaus(parts.get(i).clone().primitivePart()).irreducibleFactors()) {
        result.addFactor(factor, parts.getExponent(i));
      }
    }
    return result;
  }

  private List<UnivariatePolynomial<BigInteger>> irreducibleFactors() {
    List<UnivariatePolynomialZp64> modular = fewestModularFactors();
    if (!degrees.provesIrreducible()) {
      // Twice the bound of Mignotte on a factor scaled to the same leading coefficient.
      BigInteger bound =
          UnivariatePolynomial.norm2(rest).add(BigInteger.ONE).shiftLeft(rest.degree() + 1);
      recombine(lift(rest, modular, bound));
    }
    factors.add(rest);
    return factors;
  }

  private List<UnivariatePolynomialZp64> fewestModularFactors() {
    List<UnivariatePolynomialZp64> fewest = List.of();
    int prime = FIRST_PRIME;
    for (int tried = 0; tried < PRIMES_TRIED && !degrees.provesIrreducible(); ) {
      Watchdog.poll();
      prime = SmallPrimes.nextPrime(prime + 1);
      var image = UnivariatePolynomial.asOverZp64(rest.setRing(new IntegersZp(prime)));
      if (image.degree() == rest.degree()
          && UnivariateSquareFreeFactorization.isSquareFree(image)) {
        var found = UnivariateFactorization.FactorSquareFreeInGF(image.monic()).factors;
        degrees.restrictTo(found.stream().mapToInt(UnivariatePolynomialZp64::degree).toArray());
        fewest = fewest.isEmpty() || found.size() < fewest.size() ? found : fewest;
        tried++;
      }
    }
    return fewest;
  }

  /** The monic factors of f modulo one power of the prime above the bound. */
  private static List<UnivariatePolynomial<BigInteger>> lift(
      UnivariatePolynomial<BigInteger> f,
      List<UnivariatePolynomialZp64> modular,
      BigInteger bound) {
    var halves =
        List.of(
            modular.subList(0, modular.size() / 2),
            modular.subList(modular.size() / 2, modular.size()));
    var one = modular.get(0).createOne();
    var lift =
        HenselLifting.createQuadraticLift(
            one.coefficientRingCardinality(),
            f,
            one.clone().multiply(halves.get(0)).toBigPoly(),
            one.clone().multiply(halves.get(1)).toBigPoly());
    while (lift.ring.modulus.compareTo(bound) <= 0) {
      Watchdog.poll();
      if (lift.ring.modulus.pow(2).compareTo(bound) <= 0) {
        lift.lift();
      } else {
        lift.liftLast();
      }
    }
    List<UnivariatePolynomial<BigInteger>> lifted = new ArrayList<>();
    for (int half = 0; half < 2; half++) {
      var product = (half == 0 ? lift.aFactorMod() : lift.bFactorMod()).clone().monic();
      lifted.addAll(
          halves.get(half).size() == 1
              ? List.of(product)
              : lift(UnivariatePolynomial.asPolyZSymmetric(product), halves.get(half), bound));
    }
    return lifted;
  }

  private void recombine(List<UnivariatePolynomial<BigInteger>> lifted) {
    for (int size = 1; 2 * size <= lifted.size(); ) {
      if (!splitOff(lifted, new int[size], 0, 0, rest.lc())) {
        size++;
      }
    }
  }

  /** Tries each way to fill the subset, whose first members have this degree and constant term. */
  private boolean splitOff(
      List<UnivariatePolynomial<BigInteger>> lifted,
      int[] subset,
      int filled,
      int degree,
      BigInteger constant) {
    Watchdog.poll();
    IntegersZp residues = (IntegersZp) lifted.get(0).ring;
    if (filled == subset.length) {
      BigInteger term = residues.symmetricForm(constant);
      return degrees.allows(degree)
          && !term.isZero()
          && rest.cc().multiply(rest.lc()).remainder(term).isZero()
          && divideByProduct(lifted, subset);
    }
    for (int next = filled == 0 ? 0 : subset[filled - 1] + 1; next < lifted.size(); next++) {
      subset[filled] = next;
      var member = lifted.get(next);
      BigInteger product = residues.multiply(constant, member.cc());
      if (splitOff(lifted, subset, filled + 1, degree + member.degree(), product)) {
        return true;
      }
    }
    return false;
  }

  private boolean divideByProduct(List<UnivariatePolynomial<BigInteger>> lifted, int[] subset) {
    var product = lifted.get(0).createConstant(lifted.get(0).ring.valueOf(rest.lc()));
    for (int member : subset) {
      product.multiply(lifted.get(member));
    }
    var candidate = UnivariatePolynomial.asPolyZSymmetric(product).primitivePart();
    var division = UnivariateDivision.divideAndRemainder(rest, candidate, true);
    if (division == null || !division[1].isZero()) {
      return false;
    }
    factors.add(candidate);
    rest = division[0];
    for (int i = subset.length - 1; i >= 0; i--) {
      lifted.remove(subset[i]);
    }
    return true;
  }
}
