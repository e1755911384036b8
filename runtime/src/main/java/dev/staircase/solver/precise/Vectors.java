package dev.staircase.solver.precise;

import dev.staircase.solver.plan.ParameterErrors;
import java.math.BigDecimal;
import java.math.MathContext;

/** Points with many digits. */
final class Vectors {
  private Vectors() {}

  /** The size of the largest coordinate. */
  static BigDecimal norm(Decimal[] vector) {
    BigDecimal largest = BigDecimal.ZERO;
    for (Decimal entry : vector) {
      largest = largest.max(entry.size());
    }
    return largest;
  }

  static Decimal[] add(Decimal[] a, Decimal[] b, MathContext precision) {
    Decimal[] sum = new Decimal[a.length];
    for (int j = 0; j < sum.length; j++) {
      sum[j] = a[j].add(b[j], precision);
    }
    return sum;
  }

  static Decimal[] subtract(Decimal[] a, Decimal[] b, MathContext precision) {
    return add(a, scale(b, BigDecimal.ONE.negate()), precision);
  }

  static Decimal[] conjugate(Decimal[] vector) {
    Decimal[] conjugate = new Decimal[vector.length];
    for (int j = 0; j < conjugate.length; j++) {
      conjugate[j] = vector[j].conjugate();
    }
    return conjugate;
  }

  static Decimal[] scale(Decimal[] vector, BigDecimal factor) {
    Decimal[] scaled = new Decimal[vector.length];
    for (int j = 0; j < scaled.length; j++) {
      scaled[j] = vector[j].multiply(Decimal.of(factor));
    }
    return scaled;
  }

  /** A vector of about this length, along no special direction. */
  static Decimal[] arbitrary(int count, BigDecimal length) {
    Decimal[] vector = new Decimal[count];
    for (int j = 0; j < count; j++) {
      vector[j] = Decimal.of(length.multiply(BigDecimal.valueOf(ParameterErrors.direction(0, j))));
    }
    return vector;
  }
}
