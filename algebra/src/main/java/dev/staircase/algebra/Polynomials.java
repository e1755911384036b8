package dev.staircase.algebra;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.factor.Factoring;
import dev.staircase.error.RingMismatchException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Divisibility of polynomials, in any number of variables. */
public final class Polynomials {
  private Polynomials() {}

  /** The monic greatest common divisor; zero if both are zero. */
  public static Polynomial gcd(Polynomial f, Polynomial g) {
    requireIn(f.ring(), List.of(g));
    return f.ring().field().isExtension() ? ExtensionFactors.gcd(f, g) : Factoring.gcd(f, g);
  }

  /** The monic least common multiple; zero if either is zero. */
  public static Polynomial lcm(Polynomial f, Polynomial g) {
    Polynomial gcd = gcd(f, g);
    return gcd.isZero() ? gcd : Factoring.divideExactly(f, gcd).multiply(g).monic();
  }

  /**
   * The monic irreducible factors by increasing degree, each with its multiplicity. Their product
   * is {@code f.monic()}.
   */
  public static Map<Polynomial, Integer> factor(Polynomial f) {
    Map<Polynomial, Integer> factors = new LinkedHashMap<>();
    (f.ring().field().isExtension() ? ExtensionFactors.factor(f) : Factoring.factor(f))
        .forEach(factor -> factors.put(factor.polynomial(), factor.multiplicity()));
    return Collections.unmodifiableMap(factors);
  }

  /** An immutable copy of polynomials that must all be of this ring. */
  static List<Polynomial> requireIn(PolynomialRing ring, List<Polynomial> polynomials) {
    List<Polynomial> copy = List.copyOf(polynomials);
    for (Polynomial f : copy) {
      if (!f.ring().equals(ring)) {
        throw new RingMismatchException(
            "a polynomial of "
                + f.ring()
                + " cannot be used in "
                + ring
                + "; move it there with convert");
      }
    }
    return copy;
  }
}
