package dev.staircase.samples.twoview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TwoViewTest {
  private static final double PIXEL = 1e-3;
  private static final Vector X = new Vector(1, 0, 0);
  private static final Vector Y = new Vector(0, 1, 0);
  private static final Vector Z = new Vector(0, 0, 1);

  private final Random random = new Random(1);
  private final FivePoint fivePoint = new FivePoint(1);

  @Test
  void ransacFindsThePoseAmongNoiseAndOutliers() {
    for (int trial = 0; trial < 10; trial++) {
      Scene scene = Scene.random(random);
      List<PointPair> good =
          Arrays.stream(scene.sample(120, 1, random)).map(this::withNoise).toList();
      List<PointPair> pairs = new ArrayList<>(good);
      PointPair[] other = scene.sample(81, 1, random);
      for (int i = 0; i < 80; i++) {
        pairs.add(
            new PointPair(other[i].x1(), other[i].y1(), other[i + 1].x2(), other[i + 1].y2()));
      }

      Ransac.Estimate estimate = new Ransac(2 * PIXEL).estimate(pairs, random).orElseThrow();

      assertThat(scene.error(estimate.pose())).isLessThan(0.05);
      assertThat(estimate.inliers().stream().filter(good::contains)).hasSizeGreaterThan(108);
      assertThat(estimate.inliers()).hasSizeLessThan(128);
    }
  }

  @Test
  void fourPairsGiveNoPose() {
    List<PointPair> four = List.of(Scene.random(random).sample(4, 1, random));
    assertThat(new Ransac(PIXEL).estimate(four, random)).isEmpty();
  }

  @Test
  void coplanarPointsGiveTheirPose() {
    for (int trial = 0; trial < 200; trial++) {
      Scene scene = Scene.random(random);
      PointPair[] sample = new PointPair[5];
      Arrays.setAll(
          sample,
          i -> scene.see(new Vector(random.nextDouble(-1, 1), random.nextDouble(-1, 1), 6), 1));
      assertThat(leastError(scene, sample)).isLessThan(1e-5);
    }
  }

  static Stream<Pose> specialMotions() {
    return Stream.of(
        new Pose(X, Y, Z, X),
        new Pose(X, Y, Z, Z),
        new Pose(X.times(-1), Y.times(-1), Z, Y),
        new Pose(X.times(-1), Y, Z.times(-1), Z.times(12)),
        new Pose(Y, X.times(-1), Z, Z.times(-1)));
  }

  @ParameterizedTest
  @MethodSource("specialMotions")
  void slidesAndHalfTurnsGiveTheirPose(Pose pose) {
    Scene scene = new Scene(pose);
    for (int trial = 0; trial < 100; trial++) {
      assertThat(leastError(scene, scene.sample(5, 1, random))).isLessThan(1e-5);
    }
  }

  @Test
  void sixPairsGiveTheFocalLength() {
    SixPoint sixPoint = new SixPoint(1);
    for (int trial = 0; trial < 200; trial++) {
      Scene scene = Scene.random(random);
      double focalLength = trial % 2 == 0 ? random.nextDouble(0.6, 2.5) : 8;
      assertThat(sixPoint.solve(scene.sample(6, focalLength, random)))
          .anyMatch(
              cameras ->
                  Math.abs(cameras.focalLength() / focalLength - 1) < 1e-5
                      && scene.error(cameras.pose()) < 1e-5);
    }
  }

  private double leastError(Scene scene, PointPair[] sample) {
    double[] essential = new double[9];
    double least = Double.POSITIVE_INFINITY;
    for (int index = fivePoint.solve(sample) - 1; index >= 0; index--) {
      fivePoint.matrix(0, index, essential);
      least = Math.min(least, Pose.facing(essential, sample).map(scene::error).orElse(least));
    }
    return least;
  }

  private PointPair withNoise(PointPair pair) {
    return new PointPair(noisy(pair.x1()), noisy(pair.y1()), noisy(pair.x2()), noisy(pair.y2()));
  }

  private double noisy(double coordinate) {
    return coordinate + 0.5 * PIXEL * random.nextGaussian();
  }
}
