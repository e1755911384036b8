package dev.staircase.testing.machines;

import static dev.staircase.testing.machines.Vectors.cross;
import static dev.staircase.testing.machines.Vectors.dot;
import static dev.staircase.testing.machines.Vectors.join;
import static dev.staircase.testing.machines.Vectors.minus;
import static dev.staircase.testing.machines.Vectors.part;
import static dev.staircase.testing.machines.Vectors.plus;
import static dev.staircase.testing.machines.Vectors.times;
import static dev.staircase.testing.machines.Vectors.vector;
import static java.util.Collections.nCopies;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The machines whose points are held in space by bars. */
final class Platforms {
  private Platforms() {}

  /**
   * The point at given distances from a, b and c, on the side from which they run anticlockwise.
   */
  private static double[] apex(double[] a, double[] b, double[] c, double[] r) {
    double[] u = minus(b, a);
    double[] v = minus(c, a);
    double[] normal = cross(u, v);
    double square = dot(normal, normal);
    double alongU = (r[0] * r[0] - r[1] * r[1] + dot(u, u)) / (2 * square);
    double alongV = (r[0] * r[0] - r[2] * r[2] + dot(v, v)) / (2 * square);
    double[] foot = plus(times(alongU, cross(v, normal)), alongV, cross(normal, u));
    return plus(plus(a, 1, foot), Math.sqrt((r[0] * r[0] - dot(foot, foot)) / square), normal);
  }

  static final class Hexapod extends Machine {
    private static final double[] BASE = {-15, 15, 105, 135, 225, 255};
    private static final double[] TOP = {-45, 45, 75, 165, 195, 285};

    Hexapod() {
      super("hexapod", nCopies(12, Coordinate.length(0.5)));
    }

    private static double[] onRing(double radius, double degrees) {
      return times(radius, Arrays.copyOf(Vectors.towards(Math.toRadians(degrees)), 3));
    }

    private static double[] legs(double[] pose) {
      double[] legs = new double[6];
      for (int i = 0; i < 6; i++) {
        double[] top = onRing(0.3, TOP[i]);
        double[] turned =
            vector(dot(top, pose), dot(top, part(pose, 1, 3)), dot(top, part(pose, 2, 3)));
        legs[i] = Vectors.distance(plus(turned, 1, part(pose, 3, 3)), onRing(0.5, BASE[i]));
      }
      return legs;
    }

    @Override
    Planted draw(Random random, boolean working) {
      double[] shift = vector(0, 0, random.nextDouble(0.4, 0.7));
      for (int i = 0; i < 2; i++) {
        shift[i] = working && random.nextBoolean() ? 0 : random.nextDouble(-0.15, 0.15);
      }
      Motion pose = Motion.shift(shift);
      for (double[] axis : List.of(Motion.X, Motion.Y, Motion.Z)) {
        boolean level = working && random.nextInt(4) > 0;
        pose = pose.times(Motion.turn(axis, level ? 0 : random.nextDouble(-0.3, 0.3)));
      }
      double[] point = pose.at(Arm.ROTATION_AND_POINT);
      return new Planted(legs(point), point);
    }

    @Override
    public double[] errors(double[] parameters, double[] point) {
      double[] x = part(point, 0, 3);
      double[] y = part(point, 1, 3);
      return join(
          minus(legs(point), parameters),
          vector(dot(x, x) - 1, dot(y, y) - 1, dot(x, y)),
          minus(cross(x, y), part(point, 2, 3)));
    }

    @Override
    public double margin(double[] parameters, double[] point) {
      return point[11];
    }
  }

  /**
   * A delta robot, whose unknowns are its platform if it is solved forward, and else its motors.
   */
  static final class Delta extends Machine {
    private static final double ROD = 0.8;
    private final boolean forward;

    Delta(boolean forward) {
      super(
          forward ? "delta-forward" : "delta-inverse",
          nCopies(3, forward ? Coordinate.length(ROD) : Coordinate.RADIANS));
      this.forward = forward;
    }

    private static double[] elbow(double[] motors, int i) {
      double[] arm = Vectors.towards(motors[i]);
      return Motion.turn(Motion.Z, 2 * Math.PI * i / 3)
          .moved(vector(0.15 + 0.3 * arm[0], 0, -0.3 * arm[1]));
    }

    @Override
    Planted draw(Random random, boolean working) {
      Coordinate motor = Coordinate.RADIANS.within(-0.6, 1.6);
      double[] q = new double[3];
      for (int i = 0; i < 3; i++) {
        boolean repeats = working && i > 0 && random.nextBoolean();
        q[i] = repeats ? q[0] : working ? motor.drawRound(random, 24) : motor.draw(random);
      }
      double[] p = apex(elbow(q, 0), elbow(q, 2), elbow(q, 1), vector(ROD, ROD, ROD));
      return forward ? new Planted(q, p) : new Planted(p, q);
    }

    @Override
    public double[] errors(double[] parameters, double[] point) {
      double[] p = forward ? point : parameters;
      double[] q = forward ? parameters : point;
      return IntStream.range(0, 3)
          .mapToDouble(i -> Vectors.distance(p, elbow(q, i)) - ROD)
          .toArray();
    }
  }

  static final class Trilaterations extends Machine {
    private static final int POINTS = 8;
    private static final double[] BASE = {0, 0, 0, 1, 0, 0, 0.5, 0.875, 0};

    Trilaterations() {
      super("trilaterations", nCopies(3 * POINTS, Coordinate.length(1)));
    }

    @Override
    Planted draw(Random random, boolean working) {
      double[] ranges = new double[3 * POINTS];
      Arrays.setAll(
          ranges,
          i -> working ? vector(1, 1, 1.25)[random.nextInt(3)] : random.nextDouble(0.85, 1.15));
      return new Planted(ranges, search(ranges, random).get(0));
    }

    @Override
    public List<double[]> search(double[] ranges, Random random) {
      double[] all = BASE;
      for (int i = 0; i < POINTS; i++) {
        all =
            join(
                all,
                apex(
                    part(all, i, 3), part(all, i + 1, 3), part(all, i + 2, 3), part(ranges, i, 3)));
      }
      return List.of(Arrays.copyOfRange(all, BASE.length, all.length));
    }

    @Override
    public double[] errors(double[] ranges, double[] point) {
      double[] all = join(BASE, point);
      return IntStream.range(0, ranges.length)
          .mapToDouble(
              k -> Vectors.distance(part(point, k / 3, 3), part(all, k / 3 + k % 3, 3)) - ranges[k])
          .toArray();
    }

    @Override
    public double margin(double[] ranges, double[] point) {
      double[] all = join(BASE, point);
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < POINTS; i++) {
        double[] a = part(all, i, 3);
        double[] normal = cross(minus(part(all, i + 1, 3), a), minus(part(all, i + 2, 3), a));
        least = Math.min(least, dot(normal, minus(part(point, i, 3), a)));
      }
      return least;
    }
  }
}
