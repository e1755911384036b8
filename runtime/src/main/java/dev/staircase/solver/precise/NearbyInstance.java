package dev.staircase.solver.precise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * An instance beside the true one, whose roots show what becomes of those that the true one lacks.
 */
final class NearbyInstance {
  /** Over this part of the way, a root that escapes like a tenth root grows by this factor. */
  private static final BigDecimal PART_OF_THE_WAY = new BigDecimal("0.01");

  private static final BigDecimal GROWTH = new BigDecimal("1.001");

  /** Imaginary parts that agree to this fraction are the same. */
  private static final BigDecimal SAME = new BigDecimal("1e-5");

  private final DecimalNewton newton;
  private final MathContext precision;
  private final Decimal[] own;
  private final Decimal[] closer;

  NearbyInstance(
      DecimalNewton newton, MathContext precision, RationalCoefficients instance, Decimal[] truth) {
    this.newton = newton;
    this.precision = precision;
    own = instance.decimals(precision);
    closer =
        Vectors.add(
            own,
            Vectors.scale(Vectors.subtract(truth, own, precision), PART_OF_THE_WAY),
            precision);
  }

  /** Whether one of its roots grows as the coefficients move a little towards the true ones. */
  boolean escapes(Decimal[] root) {
    Decimal[] start = newton.polish(own, root, precision.getPrecision() / 3);
    Decimal[] step = start == null ? null : newton.step(closer, start);
    return step != null
        && Vectors.norm(Vectors.add(root, step, precision))
                .compareTo(Vectors.norm(root).multiply(GROWTH))
            > 0;
  }

  /**
   * Whether one of its roots has a coordinate that is not real in common with one of some true
   * roots. A curve through both has it throughout, and so has no real point.
   */
  static boolean staysComplex(Decimal[] root, List<Decimal[]> others) {
    for (Decimal[] other : others) {
      for (int j = 0; j < root.length; j++) {
        BigDecimal part = other[j].im().abs();
        if (part.subtract(root[j].im().abs(), MathContext.DECIMAL64)
                .abs()
                .compareTo(part.multiply(SAME))
            < 0) {
          return true;
        }
      }
    }
    return false;
  }
}
