package dev.staircase.benchmarks.solver;

import dev.staircase.samples.twoview.PointPair;
import dev.staircase.samples.twoview.Pose;
import dev.staircase.samples.twoview.Scene;
import dev.staircase.samples.twoview.Vector;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The seeded scenes that both sides of a comparison get, a row of numbers each. */
final class PoseInputs {
  static final int SAMPLES = 4096;
  static final int RIGS = 256;

  private PoseInputs() {}

  private static double[][] rows(int count, Function<Random, double[]> scene) {
    Random random = new Random(1);
    return Stream.generate(() -> scene.apply(random)).limit(count).toArray(double[][]::new);
  }

  static double[][] quadrics() {
    return rows(SAMPLES, random -> DenseSystems.quadrics(3, random).parameters);
  }

  static double[][] threePoints() {
    return rows(SAMPLES, random -> threePoints(Scene.random(random).pose(), random));
  }

  static double[] threePoints(Pose pose, Random random) {
    Vector[] points = {Scene.point(random), Scene.point(random), Scene.point(random)};
    return coordinates(
        Stream.concat(Stream.of(points).map(it -> moved(pose, it).unit()), Stream.of(points)));
  }

  static double[][] rigs() {
    return rows(RIGS, random -> rig(Scene.random(random).pose(), random));
  }

  static double[] rig(Pose pose, Random random) {
    Stream.Builder<Vector> rays = Stream.builder();
    for (int pair = 0; pair < GeneralisedPose.PAIRS; pair++) {
      Vector point = Scene.point(random);
      for (Vector seen : new Vector[] {point, moved(pose, point)}) {
        Vector origin = Scene.direction(random).times(random.nextDouble(0.5, 1));
        rays.add(origin).add(seen.minus(origin).unit());
      }
    }
    return coordinates(rays.build());
  }

  static double[][] fivePairs() {
    return rows(SAMPLES, random -> coordinates(Scene.random(random).sample(5, 1, random)));
  }

  static double[][] sixPairs() {
    return rows(
        SAMPLES,
        random -> coordinates(Scene.random(random).sample(6, random.nextDouble(0.6, 2.5), random)));
  }

  static PointPair[][] pairs(double[][] rows) {
    PointPair[][] samples = new PointPair[rows.length][rows[0].length / 4];
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      Arrays.setAll(
          samples[i],
          k -> new PointPair(row[4 * k], row[4 * k + 1], row[4 * k + 2], row[4 * k + 3]));
    }
    return samples;
  }

  private static Vector moved(Pose pose, Vector point) {
    return pose.rotate(point).plus(pose.translation());
  }

  private static double[] coordinates(Stream<Vector> vectors) {
    return vectors.flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z())).toArray();
  }

  private static double[] coordinates(PointPair[] pairs) {
    return Stream.of(pairs)
        .flatMapToDouble(p -> DoubleStream.of(p.x1(), p.y1(), p.x2(), p.y2()))
        .toArray();
  }
}
