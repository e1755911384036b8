package dev.staircase.algebra.factor;

import java.math.BigInteger;

/** The degrees that a factor of a polynomial can have, given how its images factor. */
public final class DegreeSieve {
  /** Bit d is set while degree d is possible. */
  private BigInteger possible;

  public DegreeSieve(int degree) {
    possible = BigInteger.ONE.shiftLeft(degree + 1).subtract(BigInteger.ONE);
  }

  /** Takes the degrees of the irreducible factors of an image of full degree. */
  public void restrictTo(int[] factorDegrees) {
    BigInteger sums = BigInteger.ONE;
    for (int degree : factorDegrees) {
      sums = sums.or(sums.shiftLeft(degree));
    }
    possible = possible.and(sums);
  }

  public boolean allows(int degree) {
    return possible.testBit(degree);
  }

  public boolean provesIrreducible() {
    return possible.bitCount() == 2;
  }
}
