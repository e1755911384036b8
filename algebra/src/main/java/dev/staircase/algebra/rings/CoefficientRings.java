package dev.staircase.algebra.rings;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.UndefinedOperationException;
import java.math.BigInteger;
import java.util.List;

/** The common coefficient rings. */
public final class CoefficientRings {
  /** The integers. The representatives modulo n are 0..n-1. */
  public static final PrincipalIdealRing<BigInteger> ZZ = new IntegerResidues(BigInteger.ZERO);

  private CoefficientRings() {}

  /** ZZ/n, with elements 0..n-1. */
  public static PrincipalIdealRing<BigInteger> integersModulo(long n) {
    return integersModulo(BigInteger.valueOf(n));
  }

  public static PrincipalIdealRing<BigInteger> integersModulo(BigInteger n) {
    if (n.compareTo(BigInteger.TWO) < 0) {
      throw new InvalidArgumentException("the modulus must be at least 2, not " + n);
    }
    return new IntegerResidues(n);
  }

  /** Polynomials over a field. In one variable they are a {@link PrincipalIdealRing}. */
  public static CoefficientRing<Polynomial> polynomials(PolynomialRing ring) {
    if (ring.field().isExtension()) {
      throw new UndefinedOperationException(
          "polynomials serve as coefficients over QQ and GF(p), not over " + ring.field());
    }
    return ring.variables().size() == 1
        ? new FieldPolynomials.Univariate(ring)
        : new FieldPolynomials(ring);
  }

  /** A ring with a root of a polynomial adjoined: ZZ[√-5] is {@code adjoin(ZZ, "w", "w^2 + 5")}. */
  public static <E> CoefficientRing<RingPolynomial<E>> adjoin(
      CoefficientRing<E> base, String name, String polynomial) {
    PolynomialAlgebra<E> algebra = PolynomialAlgebra.of(base, List.of(name), "lex");
    return quotient(algebra.ideal(List.of(algebra.parse(polynomial))));
  }

  /**
   * The residue classes modulo an ideal, each written as its normal form. A base ring of your own
   * must make those unique: see {@link CoefficientRing#representative}.
   */
  public static <E> CoefficientRing<RingPolynomial<E>> quotient(RingIdeal<E> ideal) {
    if (ideal.isUnitIdeal()) {
      throw new InvalidArgumentException(
          "the ideal " + ideal + " holds 1, so its quotient is zero");
    }
    return new ResidueClasses<>(ideal);
  }
}
