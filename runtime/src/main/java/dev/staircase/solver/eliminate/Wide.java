package dev.staircase.solver.eliminate;

/**
 * A number of 106 bits, as the sum of two doubles (Dekker 1971). It needs no fused multiplication,
 * which some processors and old versions of Android lack.
 */
public final class Wide {
  private static final double SPLITTER = 0x1p27 + 1;

  public double high;
  public double low;

  /** The leading 26 bits, so that products of such halves are exact. */
  static double upperHalf(double value) {
    double scaled = SPLITTER * value;
    return scaled - (scaled - value);
  }

  /** What rounding took from {@code sum = a + b}. */
  static double errorOfSum(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  /** The two parts may have any sizes. */
  public void set(double first, double second) {
    high = first + second;
    low = errorOfSum(first, second, high);
  }

  public void add(double otherHigh, double otherLow) {
    double sum = high + otherHigh;
    set(sum, errorOfSum(high, otherHigh, sum) + (low + otherLow));
  }

  public void multiply(double otherHigh, double otherLow) {
    double a = upperHalf(high);
    double b = high - a;
    double c = upperHalf(otherHigh);
    double d = otherHigh - c;
    double product = high * otherHigh;
    low = ((a * c - product) + a * d + b * c) + b * d + (high * otherLow + low * otherHigh);
    high = product;
  }

  /** Becomes -1 over itself. */
  public void invertNegatively() {
    double estimate = -1 / high;
    multiply(estimate, 0);
    set(estimate, estimate * ((high + 1) + low));
  }
}
