package dev.staircase.campaigns.minimum;

import java.util.Random;
import java.util.function.DoubleSupplier;

/** The parameters that a family may use: a to f of either sign, and r and s positive. */
record Data(double a, double b, double c, double d, double e, double f, double r, double s) {
  static Data integers(Random random) {
    return of(() -> random.nextInt(-3, 4), () -> random.nextInt(1, 5));
  }

  static Data thousandths(Random random) {
    return of(() -> random.nextInt(-3000, 3001) / 1000.0, () -> random.nextInt(200, 4001) / 1000.0);
  }

  private static Data of(DoubleSupplier signed, DoubleSupplier positive) {
    return new Data(
        signed.getAsDouble(),
        signed.getAsDouble(),
        signed.getAsDouble(),
        signed.getAsDouble(),
        signed.getAsDouble(),
        signed.getAsDouble(),
        positive.getAsDouble(),
        positive.getAsDouble());
  }

  double get(String name) {
    return new double[] {a, b, c, d, e, f, r, s}["abcdefrs".indexOf(name)];
  }
}
