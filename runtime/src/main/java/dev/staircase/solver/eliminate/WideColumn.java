package dev.staircase.solver.eliminate;

/** A column of {@link Wide} numbers, cut up so that its multiples are quickly added to others. */
final class WideColumn {
  /** Marks what Android never reaches, and the build therefore lets use what old versions lack. */
  @interface NotOnAndroid {}

  private final double[] wholes;
  private final double[] uppers;
  private final double[] lowers;
  private final double[] lows;
  private final Wide entry = new Wide();
  private final boolean fuses;
  private int from;
  private int to;

  /**
   * {@code fuses} tells whether the processor is known to have fused multiplication, which gives
   * the same bits.
   */
  WideColumn(int capacity, boolean fuses) {
    this.fuses = fuses;
    wholes = new double[capacity];
    uppers = new double[capacity];
    lowers = new double[capacity];
    lows = new double[capacity];
  }

  /** Takes some rows of a column, less the zeros at their ends. */
  void load(double[] high, double[] low, int first, int end) {
    from = end;
    to = first;
    for (int i = first; i < end; i++) {
      entry.set(high[i], low[i]);
      wholes[i] = entry.high;
      uppers[i] = Wide.upperHalf(entry.high);
      lowers[i] = entry.high - uppers[i];
      lows[i] = entry.low;
      if (entry.high != 0) {
        from = Math.min(from, i);
        to = i + 1;
      }
    }
  }

  /** Leaves a row out of all multiples. */
  void clear(int row) {
    wholes[row] = 0;
    uppers[row] = 0;
    lowers[row] = 0;
    lows[row] = 0;
  }

  /** Adds a multiple of this column to another, whose low parts may grow past its high ones. */
  void addMultiple(double factor, double factorLow, double[] high, double[] low) {
    if (factor != 0 && fuses) {
      addFused(factor, factorLow, high, low);
    } else if (factor != 0) {
      // HotSpot vectorises each of these loops, but not the two as one.
      addErrorsOfProducts(factor, factorLow, low);
      addProducts(factor, high, low);
    }
  }

  private void addErrorsOfProducts(double factor, double factorLow, double[] low) {
    double c = Wide.upperHalf(factor);
    double d = factor - c;
    double[] uppers = this.uppers;
    double[] lowers = this.lowers;
    double[] lows = this.lows;
    for (int i = from, end = to; i < end; i++) {
      double a = uppers[i];
      double b = lowers[i];
      double whole = a + b;
      low[i] +=
          ((a * c - whole * factor) + a * d + b * c + b * d)
              + (whole * factorLow + lows[i] * factor);
    }
  }

  private void addProducts(double factor, double[] high, double[] low) {
    double[] wholes = this.wholes;
    for (int i = from, end = to; i < end; i++) {
      double product = wholes[i] * factor;
      double before = high[i];
      double sum = before + product;
      high[i] = sum;
      low[i] += Wide.errorOfSum(before, product, sum);
    }
  }

  @NotOnAndroid
  private void addFused(double factor, double factorLow, double[] high, double[] low) {
    double[] wholes = this.wholes;
    double[] lows = this.lows;
    for (int i = from, end = to; i < end; i++) {
      double whole = wholes[i];
      double product = whole * factor;
      double before = high[i];
      double sum = before + product;
      high[i] = sum;
      low[i] =
          low[i]
              + (Math.fma(whole, factor, -product) + (whole * factorLow + lows[i] * factor))
              + Wide.errorOfSum(before, product, sum);
    }
  }
}
