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
   * That the axes are parallel or at right angles is written into the equations, so that every real
   * arm is a generic instance.
   */
  @PolynomialSystem(
      variables = "base, lift, elbow",
      parameters = "shoulder, offset, upperArm, forearm, vector(3) tip",
      definitions = {
        "turn = [[cos(base), -sin(base), 0], [sin(base), cos(base), 0], [0, 0, 1]]",
        "towards(a) = [cos(a), 0, sin(a)]"
      },
      equations =
          "[shoulder, offset, 0] + upperArm*towards(lift) + forearm*towards(lift + elbow) = turn'*tip")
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
          solver.solve(
              shoulder, offset, upperArm, forearm, new double[] {point.x, point.y, point.z});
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
        angleNear(last.base, posture.base()),
        angleNear(last.shoulder, posture.lift()),
        angleNear(last.elbow, posture.elbow()));
  }

  private static double angleNear(double last, double angle) {
    return last + Math.IEEEremainder(angle - last, 2 * Math.PI);
  }
}
