package dev.staircase.benchmarks.solver;

import dev.staircase.samples.twoview.PointPair;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded instances of four models, as their flat parameters. */
final class ModelInputs {
  static final double LIGHT = 299_792_458;

  private ModelInputs() {}

  /** Takes the rays and then the points. */
  static double[] cameraPose(double[] three) {
    double[] row = Arrays.copyOfRange(three, 9, 27);
    System.arraycopy(three, 0, row, 9, 9);
    return row;
  }

  static double[] essentialMatrix(PointPair[] pairs) {
    return Stream.concat(
            Arrays.stream(pairs).map(it -> new double[] {it.x1(), it.y1(), 1}),
            Arrays.stream(pairs).map(it -> new double[] {it.x2(), it.y2(), 1}))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** A receiver on the ground, four satellites above its horizon, and a clock up to 1 ms off. */
  static double[] gps(Random random) {
    double[] up = direction(random);
    double bias = LIGHT * random.nextDouble(-1e-3, 1e-3);
    double[] row = new double[16];
    for (int i = 0; i < 4; ) {
      double[] towards = direction(random);
      double cosine = 0;
      for (int j = 0; j < 3; j++) {
        row[3 * i + j] = 26.56e6 * towards[j];
        cosine += up[j] * towards[j];
      }
      row[12 + i] = 1e6 * Math.sqrt(26.56 * 26.56 + 6.37 * 6.37 - 2 * 26.56 * 6.37 * cosine) + bias;
      i += cosine > 0.4 ? 1 : 0;
    }
    return row;
  }

  private static double[] direction(Random random) {
    double z = random.nextDouble(-1, 1);
    double longitude = random.nextDouble(2 * Math.PI);
    double radius = Math.sqrt(1 - z * z);
    return new double[] {radius * Math.cos(longitude), radius * Math.sin(longitude), z};
  }

  /** An arm of general geometry, and a target that it reaches. */
  static double[] spatialArm(Random random) {
    double[] row = new double[14];
    double[] tip = new double[3];
    for (int i = 2; i >= 0; i--) {
      row[i] = random.nextDouble(-0.5, 0.5);
      row[3 + i] = random.nextDouble(-0.5, 0.5);
      row[6 + i] = random.nextDouble(0.2, 1);
      if (i < 2) {
        row[9 + i] = (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.35, 1.9);
        turn(tip, 1, row[9 + i]);
      }
      tip[0] += row[6 + i];
      tip[2] += row[3 + i];
      turn(tip, 0, random.nextDouble(2 * Math.PI));
    }
    System.arraycopy(tip, 0, row, 11, 3);
    return row;
  }

  /** In the plane of one coordinate and the next. */
  private static void turn(double[] point, int first, double angle) {
    double x = point[first];
    double y = point[first + 1];
    point[first] = x * Math.cos(angle) - y * Math.sin(angle);
    point[first + 1] = x * Math.sin(angle) + y * Math.cos(angle);
  }
}
