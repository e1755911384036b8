package dev.staircase.benchmarks.solver;

import dev.staircase.samples.twoview.Scene;
import dev.staircase.samples.twoview.Vector;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Robots of random build in random postures. */
final class Mechanisms {
  private static final int[] BASE_DEGREES = {-15, 15, 105, 135, 225, 255};
  private static final int[] TOP_DEGREES = {-45, 45, 75, 165, 195, 285};

  private Mechanisms() {}

  static Instance arm(Random random) {
    double[] lengths = random.doubles(3, 0.2, 1).toArray();
    double[] offsets = {0, random.nextDouble(-0.5, 0.5), random.nextDouble(-0.5, 0.5)};
    double[] twists = {twist(random), twist(random), 0};
    double[] angles = random.doubles(3, -Math.PI, Math.PI).toArray();
    double[] root = new double[6];
    Vector tip = new Vector(0, 0, 0);
    for (int link = 2; link >= 0; link--) {
      Vector twisted = turn(tip, new Vector(Math.tan(twists[link] / 2), 0, 0));
      Vector extended = twisted.plus(new Vector(lengths[link], 0, offsets[link]));
      tip = turn(extended, new Vector(0, 0, Math.tan(angles[link] / 2)));
      root[2 * link] = Math.cos(angles[link]);
      root[2 * link + 1] = Math.sin(angles[link]);
    }
    DoubleStream.Builder parameters = DoubleStream.builder();
    DoubleStream.of(lengths).forEach(parameters);
    parameters
        .add(offsets[1])
        .add(offsets[2])
        .add(Math.tan(twists[0] / 2))
        .add(Math.tan(twists[1] / 2));
    return new Instance(add(parameters, tip).build().toArray(), root);
  }

  private static double twist(Random random) {
    return Math.toRadians(random.nextDouble(20, 110)) * (random.nextBoolean() ? 1 : -1);
  }

  static Instance planarPlatform(Random random) {
    Vector base2 = new Vector(random.nextDouble(2.5, 3.5), 0, 0);
    Vector base3 = new Vector(random.nextDouble(1, 2), random.nextDouble(2, 3), 0);
    Vector top2 = new Vector(random.nextDouble(0.7, 1.3), 0, 0);
    Vector top3 = new Vector(random.nextDouble(0.2, 0.8), random.nextDouble(0.5, 1.1), 0);
    Vector origin = new Vector(random.nextDouble(0.5, 1.5), random.nextDouble(0.2, 1.2), 0);
    double angle = random.nextDouble(-Math.PI / 2, Math.PI / 2);
    Vector rotation = new Vector(0, 0, Math.tan(angle / 2));
    double leg2 = origin.plus(turn(top2, rotation)).minus(base2).length();
    double leg3 = origin.plus(turn(top3, rotation)).minus(base3).length();
    double[] parameters = {
      base2.x(), base3.x(), base3.y(), top2.x(), top3.x(), top3.y(), origin.length(), leg2, leg3
    };
    return new Instance(parameters, origin.x(), origin.y(), Math.cos(angle), Math.sin(angle));
  }

  /** The joints are displaced from the usual symmetric, planar layout. */
  static Instance hexapod(Random random) {
    Vector rotation = Scene.direction(random).times(Math.tan(random.nextDouble(Math.PI / 8)));
    Vector shift =
        new Vector(
            random.nextDouble(-0.3, 0.3),
            random.nextDouble(-0.3, 0.3),
            random.nextDouble(0.8, 1.4));
    DoubleStream.Builder parameters = DoubleStream.builder();
    for (int leg = 0; leg < 6; leg++) {
      Vector base = joint(BASE_DEGREES[leg], random);
      Vector top = joint(TOP_DEGREES[leg], random).times(0.6);
      add(add(parameters, base), top).add(shift.plus(turn(top, rotation)).minus(base).length());
    }
    DoubleStream.Builder root = add(DoubleStream.builder(), rotation).add(-shift.dot(rotation));
    return new Instance(
        parameters.build().toArray(),
        add(root, shift.plus(shift.cross(rotation))).build().toArray());
  }

  private static Vector joint(int degrees, Random random) {
    double[] noise = random.doubles(3, -0.2, 0.2).toArray();
    double angle = Math.toRadians(degrees);
    return new Vector(Math.cos(angle) + noise[0], Math.sin(angle) + noise[1], noise[2]);
  }

  /** Turns about an axis whose length is the tangent of half the angle. */
  private static Vector turn(Vector point, Vector axis) {
    return point.plus(axis.cross(point.plus(axis.cross(point))).times(2 / (1 + axis.dot(axis))));
  }

  private static DoubleStream.Builder add(DoubleStream.Builder values, Vector vector) {
    return values.add(vector.x()).add(vector.y()).add(vector.z());
  }
}
