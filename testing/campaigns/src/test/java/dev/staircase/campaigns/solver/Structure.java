package dev.staircase.campaigns.solver;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** The kinds of instance that random scenes never give. */
enum Structure {
  SMALL_INTEGERS,
  /** Singular on paper, and nearly so in binary. */
  TENTHS,
  ZEROS,
  /** A few values, each used many times. */
  SYMMETRY,
  DOUBLE_ROOT,
  NEARLY_DOUBLE_ROOT,
  /** From 1e-14 to 1e7. */
  WIDE_SCALES,
  /** Ordinary values, and a few that are far larger or smaller. */
  OUTLIERS;

  double[] draw(int count, Tangencies tangencies, Random random) {
    double[] few = random.doubles(2 + random.nextInt(3), -3, 3).toArray();
    double nearness = Math.pow(10, -random.nextDouble(6, 15));
    return switch (this) {
      case SMALL_INTEGERS -> each(count, () -> random.nextInt(-2, 3));
      case TENTHS -> each(count, () -> random.nextInt(-4, 5) / 10.0);
      case ZEROS -> each(count, () -> random.nextInt(3) == 0 ? 0 : random.nextGaussian());
      case SYMMETRY ->
          each(count, () -> few[random.nextInt(few.length)] * (random.nextInt(4) == 0 ? -1 : 1));
      case DOUBLE_ROOT -> tangencies.plant(random);
      case NEARLY_DOUBLE_ROOT ->
          Arrays.stream(tangencies.plant(random))
              .map(value -> value * (1 + nearness * random.nextGaussian()))
              .toArray();
      case WIDE_SCALES -> each(count, () -> wide(random));
      case OUTLIERS ->
          each(count, () -> random.nextInt(5) == 0 ? wide(random) : random.nextGaussian());
    };
  }

  private static double wide(Random random) {
    return (random.nextInt(4) == 0 ? -1 : 1) * Math.pow(10, random.nextDouble(-14, 7));
  }

  private static double[] each(int count, DoubleSupplier value) {
    return DoubleStream.generate(value).limit(count).toArray();
  }
}
