package dev.staircase.algebra;

import dev.staircase.Division;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.factor.Factor;
import dev.staircase.algebra.factor.Factoring;
import dev.staircase.scalar.AlgebraicField;
import java.util.List;
import java.util.stream.Stream;

/**
 * Factors and common divisors over an extension. Over rational functions they are those with the
 * letters as variables, by Gauss's lemma. Over an algebraic one they come from principal ideals.
 */
final class ExtensionFactors {
  private ExtensionFactors() {}

  static Polynomial gcd(Polynomial f, Polynomial g) {
    PolynomialRing ring = f.ring();
    if (f.isZero() || g.isZero()) {
      return f.add(g).monic();
    }
    if (!(ring.field() instanceof AlgebraicField)) {
      return ring.convert(Factoring.gcd(flat(f), flat(g))).monic();
    }
    Polynomial lcm = principal(f).intersect(principal(g)).generators().get(0);
    return Factoring.divideExactly(f.multiply(g), lcm).monic();
  }

  static List<Factor> factor(Polynomial f) {
    if (f.isZero()) {
      return Factoring.factor(f);
    }
    Stream<Polynomial> primes =
        f.ring().field() instanceof AlgebraicField
            ? principal(f).minimalPrimes().stream().map(prime -> prime.generators().get(0))
            : Factoring.distinctFactors(List.of(flat(f))).stream().map(f.ring()::convert);
    return primes
        .filter(prime -> !prime.isConstant())
        .map(Polynomial::monic)
        .sorted(Factoring.CANONICAL)
        .map(prime -> new Factor(prime, multiplicity(prime, f)))
        .toList();
  }

  private static int multiplicity(Polynomial prime, Polynomial f) {
    int count = 0;
    for (Division division = f.divide(List.of(prime)); division.remainder().isZero(); count++) {
      division = division.quotients().get(0).divide(List.of(prime));
    }
    return count;
  }

  private static Ideal principal(Polynomial f) {
    return Ideal.of(f.ring(), List.of(f)).certified();
  }

  private static Polynomial flat(Polynomial f) {
    return FlatIdeal.flatRing(f.ring()).convert(f.clearDenominators());
  }
}
