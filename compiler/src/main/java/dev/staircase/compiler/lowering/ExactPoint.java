package dev.staircase.compiler.lowering;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;

/** A solution of a model without parameters, to any number of digits. */
public final class ExactPoint {
  private final IntFunction<List<BigDecimal>> values;

  /** Whether it may be one of infinitely many. */
  final boolean isDoubtful;

  ExactPoint(IntFunction<List<BigDecimal>> values, boolean isDoubtful) {
    this.values = values;
    this.isDoubtful = isDoubtful;
  }

  /** The declared unknowns, and then the objective if there is one. */
  public List<BigDecimal> values(int digits) {
    return values.apply(digits);
  }
}
