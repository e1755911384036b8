package dev.staircase.roots;

import java.math.BigInteger;

/**
 * An approximation z to a root of f, with Newton's step f(z) / f'(z). Some root lies within the
 * degree times that step of z.
 */
final class ComplexRoot implements Root {
  private static final int STEP_BITS = 16;

  private final IntegerPolynomial polynomial;
  private final IntegerPolynomial derivative;
  private final Dyadic centre;
  private final int precision;
  private final Ball value;
  private final Ball slope;

  ComplexRoot(IntegerPolynomial f, IntegerPolynomial derivative, Dyadic z, int precision) {
    polynomial = f;
    this.derivative = derivative;
    this.precision = precision;
    centre = z.rounded(precision);
    value = f.evaluate(centre, precision);
    slope = derivative.evaluate(centre, precision);
  }

  @Override
  public Dyadic centre() {
    return centre;
  }

  /** A root lies within 2 to this power of the centre. */
  long radius() {
    if (slope.accuracy() < 1) {
      return -Dyadic.NOTHING;
    }
    long largest = Math.max(value.centre().magnitude() + 1, value.error()) + 1;
    return largest
        - (slope.centre().magnitude() - 2)
        + IntegerPolynomial.bitLength(polynomial.degree());
  }

  /**
   * Newton's step on f over the other roots' linear factors, given the sum of their reciprocals; or
   * the same point with more precision, if the step is lost in rounding.
   */
  ComplexRoot improved(Dyadic repulsion) {
    Dyadic denominator = slope.centre().subtract(value.centre().multiply(repulsion));
    if (value.accuracy() < STEP_BITS) {
      return moved(centre, precision + precision / 2);
    }
    if (slope.accuracy() < STEP_BITS || denominator.isZero()) {
      // Off a stationary point, which more precision alone would never leave.
      Dyadic nudge = Dyadic.real(BigInteger.ONE, centre.magnitude() - precision / 2);
      return moved(centre.add(nudge), precision + precision / 2);
    }
    int bits = (int) Math.min(precision, value.accuracy());
    return moved(centre.subtract(value.centre().divide(denominator, bits)), precision);
  }

  private ComplexRoot moved(Dyadic z, int newPrecision) {
    return new ComplexRoot(polynomial, derivative, z, newPrecision);
  }

  @Override
  public Root refined(int bits) {
    ComplexRoot root = this;
    while (root.radius() > root.centre.magnitude() - 1 - bits) {
      root = root.improved(Dyadic.ZERO);
    }
    return root;
  }
}
