package dev.staircase.solver.plan;

import java.util.Random;

/** The values of {@link Slots#CHART}: of moderate size, and unlike any that people write. */
public final class Charts {
  private Charts() {}

  public static double[] numbers(int chart, int count) {
    Random random = new Random(0x9e3779b97f4a7c15L * (chart + 1));
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = (random.nextBoolean() ? 1 : -1) * (0.2 + 0.6 * random.nextDouble());
    }
    return numbers;
  }
}
