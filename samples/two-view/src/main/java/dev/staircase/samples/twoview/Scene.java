package dev.staircase.samples.twoview;

import java.util.Random;

/** A synthetic pair of cameras that look at points 4 to 8 units in front of the first. */
public record Scene(Pose pose) {
  /** The second camera stands 1 to 3 units away, and is rolled by any angle. */
  public static Scene random(Random random) {
    Vector centre = direction(random).times(random.nextDouble(1, 3));
    Vector target =
        new Vector(random.nextDouble(-2, 2), random.nextDouble(-2, 2), random.nextDouble(4, 8));
    Vector forward = target.minus(centre).unit();
    Vector right = direction(random).cross(forward).unit();
    Vector down = forward.cross(right);
    return new Scene(
        new Pose(
            new Vector(right.x(), down.x(), forward.x()),
            new Vector(right.y(), down.y(), forward.y()),
            new Vector(right.z(), down.z(), forward.z()),
            new Vector(right.dot(centre), down.dot(centre), forward.dot(centre)).times(-1)));
  }

  public static Vector direction(Random random) {
    return new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
  }

  public static Vector point(Random random) {
    return new Vector(random.nextDouble(-0.5, 0.5), random.nextDouble(-0.5, 0.5), 1)
        .times(random.nextDouble(4, 8));
  }

  public PointPair see(Vector point, double focalLength) {
    Vector first = point.times(focalLength / point.z());
    Vector moved = pose.rotate(point).plus(pose.translation());
    Vector second = moved.times(focalLength / moved.z());
    return new PointPair(first.x(), first.y(), second.x(), second.y());
  }

  /** Random points within 45 degrees of the second camera's axis too. */
  public PointPair[] sample(int count, double focalLength, Random random) {
    PointPair[] pairs = new PointPair[count];
    for (int i = 0; i < count; ) {
      Vector point = point(random);
      Vector moved = pose.rotate(point).plus(pose.translation());
      if (Math.abs(moved.x()) < moved.z() && Math.abs(moved.y()) < moved.z()) {
        pairs[i++] = see(point, focalLength);
      }
    }
    return pairs;
  }

  /** The essential matrix, by rows. */
  public double[] essential() {
    Vector a = pose.translation().cross(pose.xAxis());
    Vector b = pose.translation().cross(pose.yAxis());
    Vector c = pose.translation().cross(pose.zAxis());
    return new double[] {a.x(), b.x(), c.x(), a.y(), b.y(), c.y(), a.z(), b.z(), c.z()};
  }

  /** The largest distance between the axes, or the translations' directions, of the two poses. */
  public double error(Pose estimate) {
    return Math.max(
        Math.max(gap(pose.xAxis(), estimate.xAxis()), gap(pose.yAxis(), estimate.yAxis())),
        Math.max(
            gap(pose.zAxis(), estimate.zAxis()),
            gap(pose.translation().unit(), estimate.translation())));
  }

  private static double gap(Vector a, Vector b) {
    return a.minus(b).length();
  }
}
