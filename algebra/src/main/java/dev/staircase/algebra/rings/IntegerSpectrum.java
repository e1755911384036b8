package dev.staircase.algebra.rings;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.Ideal;
import dev.staircase.algebra.factor.IntegerFactoring;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.integers.Euclid;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The prime ideals of polynomials over ZZ. Each meets ZZ in 0 or in a prime p, and then comes from
 * a prime ideal over QQ or over GF(p) (Gianni, Trager and Zacharias 1988).
 */
final class IntegerSpectrum {
  /** The limit of GF(p) as well. The test of a longer number could not be stopped in time. */
  private static final int MAX_PRIME_BITS = 2048;

  private static final int TRIAL_DIVISORS = 1000;

  private IntegerSpectrum() {}

  static boolean isPrime(BigInteger n) {
    if (n.bitLength() <= MAX_PRIME_BITS) {
      return n.isProbablePrime(100);
    }
    if (IntStream.range(2, TRIAL_DIVISORS)
        .anyMatch(d -> n.mod(BigInteger.valueOf(d)).signum() == 0)) {
      return false;
    }
    throw new LimitExceededException(
        "an integer of "
            + n.bitLength()
            + " bits is past the limit of "
            + MAX_PRIME_BITS
            + " for a test of primality");
  }

  static boolean isPrime(RingIdeal<BigInteger> ideal) {
    BigInteger least = leadingCoefficient(ideal, new int[ideal.algebra().variables().size()]);
    if (least.signum() != 0) {
      return isPrime(least) && fibre(ideal, Field.modulo(least)).isPrime();
    }
    return ideal.contains(ideal.saturateByCoefficients()) && fibre(ideal, Field.QQ).isPrime();
  }

  static List<RingIdeal<BigInteger>> minimalPrimes(RingIdeal<BigInteger> ideal) {
    List<RingIdeal<BigInteger>> generic =
        fibre(ideal, Field.QQ).minimalPrimes().stream()
            .map(prime -> lifted(ideal.algebra(), prime).saturateByCoefficients())
            .toList();
    List<RingIdeal<BigInteger>> primes = new ArrayList<>(generic);
    for (BigInteger p : IntegerFactoring.factor(torsion(ideal)).keySet()) {
      fibre(ideal, Field.modulo(p)).minimalPrimes().stream()
          .map(prime -> lifted(ideal.algebra(), prime))
          .filter(prime -> generic.stream().noneMatch(prime::contains))
          .forEach(primes::add);
    }
    return primes;
  }

  /** Away from the primes of this number, the ideal has the leading terms of its saturation. */
  private static BigInteger torsion(RingIdeal<BigInteger> ideal) {
    return ideal.saturateByCoefficients().groebnerBasis().stream()
        .map(g -> leadingCoefficient(ideal, g.exponents(0)).divide(g.leadingCoefficient()))
        .reduce(BigInteger.ONE, Euclid::lcm);
  }

  private static BigInteger leadingCoefficient(RingIdeal<BigInteger> ideal, int[] exponents) {
    return ideal.leadingCoefficients(exponents).stream().reduce(BigInteger.ZERO, Euclid::gcd);
  }

  /** The ideal of the same polynomials over a field. */
  private static Ideal fibre(RingIdeal<BigInteger> ideal, Field field) {
    List<String> variables = ideal.algebra().variables();
    PolynomialRing ring =
        PolynomialRing.of(variables, MonomialOrder.of(Kind.GREVLEX, variables.size()), field);
    List<Polynomial> images = new ArrayList<>();
    for (RingPolynomial<BigInteger> f : ideal.groebnerBasis()) {
      PolynomialBuilder image = ring.builder();
      for (int term = 0; term < f.termCount(); term++) {
        image.add(Rational.of(f.coefficient(term)), f.exponents(term));
      }
      images.add(image.build());
    }
    return Ideal.of(ring, images).withOptions(FieldPolynomials.PROVEN);
  }

  /** The characteristic of a fibre, and its polynomials without denominators. */
  private static RingIdeal<BigInteger> lifted(PolynomialAlgebra<BigInteger> algebra, Ideal fibre) {
    List<RingPolynomial<BigInteger>> generators = new ArrayList<>();
    generators.add(algebra.constant(fibre.ring().field().characteristic()));
    for (Polynomial f : fibre.groebnerBasis().polynomials()) {
      Rational denominator =
          Rational.of(
              IntStream.range(0, f.termCount())
                  .mapToObj(term -> f.coefficient(term).denominator())
                  .reduce(BigInteger.ONE, Euclid::lcm));
      RingSum<BigInteger> sum = algebra.sum();
      for (int term = 0; term < f.termCount(); term++) {
        sum.add(f.coefficient(term).multiply(denominator).numerator(), f.exponents(term));
      }
      generators.add(sum.build());
    }
    return algebra.ideal(generators);
  }

  /** The preimage over ZZ of an ideal over ZZ/n. */
  static RingIdeal<BigInteger> overIntegers(RingIdeal<BigInteger> ideal, BigInteger n) {
    PolynomialAlgebra<BigInteger> algebra =
        PolynomialAlgebra.auxiliary(
            CoefficientRings.ZZ,
            List.of(MonomialOrder.Block.of(Kind.GREVLEX, ideal.algebra().variables().size())));
    return in(algebra, ideal.generators()).add(algebra.ideal(List.of(algebra.constant(n))));
  }

  static RingIdeal<BigInteger> in(
      PolynomialAlgebra<BigInteger> algebra, List<RingPolynomial<BigInteger>> generators) {
    return algebra.ideal(
        generators.stream().map(f -> f.moved(algebra, UnaryOperator.identity())).toList());
  }
}
