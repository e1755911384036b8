package dev.staircase.solver.precise;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** A root with many digits, and a sample of how far it may be off. */
public final class PreciseRoot {
  /** What the root is, for all inputs that round to those given. */
  public enum Kind {
    SIMPLE,
    /** It may coincide with others, or be a point of a curve. */
    MULTIPLE,
    /** It may be at infinity. */
    FAR
  }

  public final Decimal[] point;
  public final Kind kind;
  final Decimal[] error;

  PreciseRoot(Decimal[] point, Decimal[] error, Kind kind) {
    this.point = point;
    this.error = error;
    this.kind = kind;
  }

  /** Null if the root is beyond doubt where it is. */
  public Decimal @Nullable [] otherPoint() {
    return Vectors.norm(error).signum() == 0
        ? null
        : Vectors.add(point, error, MathContext.UNLIMITED);
  }

  /** The real part; null if no error could make the root real. */
  @Nullable PreciseRoot realPart(BigDecimal safety) {
    Decimal[] real = new Decimal[point.length];
    Decimal[] realError = new Decimal[point.length];
    boolean isReal = true;
    BigDecimal length = Vectors.norm(point);
    BigDecimal share =
        kind != Kind.MULTIPLE || length.signum() == 0
            ? BigDecimal.ZERO
            : Vectors.norm(error)
                .divide(length, MathContext.DECIMAL32)
                .max(BigDecimal.valueOf(PreciseRoots.SHAKE));
    for (int j = 0; j < point.length; j++) {
      // The sample of one coordinate may be small by chance, so in a cluster each has its share of
      // all.
      BigDecimal blur = error[j].size().max(share.multiply(point[j].size()));
      if (point[j].im().abs().compareTo(safety.multiply(blur)) > 0) {
        return null;
      }
      isReal &= point[j].isReal();
      real[j] = Decimal.of(point[j].re());
      realError[j] = Decimal.of(error[j].re().add(error[j].im(), MathContext.DECIMAL128));
    }
    return isReal ? this : new PreciseRoot(real, realError, Kind.MULTIPLE);
  }
}
