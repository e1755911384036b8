package dev.staircase.samples.robotarm;

import dev.staircase.PolynomialSystem;
import dev.staircase.solver.SolverStatus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An arm that turns about the vertical, and bends at a shoulder and an elbow.
 *
 * @param shoulder how far the shoulder is in front of the vertical axis
 * @param offset how far the plane of the arm is to the left of that axis
 */
public record Arm(double shoulder, double offset, double upperArm, double forearm) {
  /**
   * The unknowns are the cosines and sines of the three angles. That the axes are parallel or at
   * right angles is written into the equations, so that every real arm is a generic instance.
   */
  @PolynomialSystem(
      variables = {"c1", "s1", "c2", "s2", "c3", "s3"},
      parameters = {"shoulder", "offset", "upperArm", "forearm", "x", "y", "z"},
      definitions = {"along = upperArm + forearm*c3", "across = forearm*s3"},
      equations = {
        "c1*x + s1*y = shoulder + c2*along - s2*across",
        "c1*y - s1*x = offset",
        "z = s2*along + c2*across",
        "c1^2 + s1^2 = 1",
        "c2^2 + s2^2 = 1",
        "c3^2 + s3^2 = 1"
      })
  interface Reach {}

  /** A place for the tip. */
  public record Point(double x, double y, double z) {}

  /** Angles in radians. They are not wrapped, so they change smoothly along a path. */
  public record Joints(double base, double shoulder, double elbow) {
    public double distance(Joints other) {
      return Math.hypot(
          base - other.base, Math.hypot(shoulder - other.shoulder, elbow - other.elbow));
    }
  }

  public Point tip(Joints joints) {
    double bend = joints.shoulder + joints.elbow;
    double reach = shoulder + upperArm * Math.cos(joints.shoulder) + forearm * Math.cos(bend);
    return new Point(
        reach * Math.cos(joints.base) - offset * Math.sin(joints.base),
        reach * Math.sin(joints.base) + offset * Math.cos(joints.base),
        upperArm * Math.sin(joints.shoulder) + forearm * Math.sin(bend));
  }

  /**
   * The joints at each point of a path: of up to four postures, always the nearest to the last.
   *
   * @throws IllegalArgumentException if the arm has no posture for a point
   */
  public List<Joints> follow(List<Point> path, Joints start) {
    ReachSolver solver = new ReachSolver();
    List<Joints> motion = new ArrayList<>();
    for (Point point : path) {
      Joints last = motion.isEmpty() ? start : motion.get(motion.size() - 1);
      List<ReachSolver.Solution> postures =
          solver.solve(shoulder, offset, upperArm, forearm, point.x, point.y, point.z);
      if (postures.isEmpty()) {
        boolean certain = solver.status() == SolverStatus.SOLVED;
        throw new IllegalArgumentException(
            point + (certain ? " is out of reach" : " gives no posture: " + solver.status()));
      }
      motion.add(
          postures.stream()
              .map(posture -> unwrap(posture, last))
              .min(Comparator.comparingDouble(last::distance))
              .orElseThrow());
    }
    return motion;
  }

  private static Joints unwrap(ReachSolver.Solution posture, Joints last) {
    return new Joints(
        angleNear(last.base, posture.c1(), posture.s1()),
        angleNear(last.shoulder, posture.c2(), posture.s2()),
        angleNear(last.elbow, posture.c3(), posture.s3()));
  }

  private static double angleNear(double last, double cosine, double sine) {
    return last + Math.IEEEremainder(Math.atan2(sine, cosine) - last, 2 * Math.PI);
  }
}
