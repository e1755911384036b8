package dev.staircase.benchmarks.solver;

import static dev.staircase.benchmarks.solver.ThreePoint.vector;

import dev.staircase.samples.twoview.Pose;
import dev.staircase.samples.twoview.Vector;
import java.util.List;
import literature.GeneralisedPose6ptSolver;

/** The motions of a rig of cameras for which six pairs of rays meet, ahead of their origins. */
final class GeneralisedPose {
  static final int PAIRS = 6;

  private static final Vector ZERO = new Vector(0, 0, 0);

  private final GeneralisedPose6ptSolver solver = new GeneralisedPose6ptSolver();
  private final double[] roots = new double[solver.maxSolutions() * solver.variableCount()];

  /** Takes for each pair an origin and a direction before the motion, then the same after it. */
  void solve(double[] rays, List<Pose> poses) {
    int count = solver.solveInto(rays, roots);
    for (int r = 0; r < count; r++) {
      Vector cayley = vector(roots, r);
      Pose turn =
          new Pose(
              rotate(cayley, new Vector(1, 0, 0)),
              rotate(cayley, new Vector(0, 1, 0)),
              rotate(cayley, new Vector(0, 0, 1)),
              ZERO);
      Pose pose = new Pose(turn.xAxis(), turn.yAxis(), turn.zAxis(), translation(turn, rays));
      if (meetAhead(pose, rays)) {
        poses.add(pose);
      }
    }
  }

  private static Vector rotate(Vector cayley, Vector v) {
    Vector across = cayley.cross(v);
    return v.plus(across.plus(cayley.cross(across)).times(2 / (1 + cayley.dot(cayley))));
  }

  /** Each pair fixes the translation along its common normal: least squares, by Cramer's rule. */
  private static Vector translation(Pose turn, double[] rays) {
    Vector x = ZERO;
    Vector y = ZERO;
    Vector z = ZERO;
    Vector sum = ZERO;
    for (int at = 0; at < 4 * PAIRS; at += 4) {
      Vector normal = turn.rotate(vector(rays, at + 1)).cross(vector(rays, at + 3));
      Vector gap = vector(rays, at + 2).minus(turn.rotate(vector(rays, at)));
      x = x.plus(normal.times(normal.x()));
      y = y.plus(normal.times(normal.y()));
      z = z.plus(normal.times(normal.z()));
      sum = sum.plus(normal.times(normal.dot(gap)));
    }
    return new Vector(sum.dot(y.cross(z)), sum.dot(z.cross(x)), sum.dot(x.cross(y)))
        .times(1 / x.dot(y.cross(z)));
  }

  private static boolean meetAhead(Pose pose, double[] rays) {
    for (int at = 0; at < 4 * PAIRS; at += 4) {
      Vector first = pose.rotate(vector(rays, at + 1));
      Vector second = vector(rays, at + 3);
      Vector gap =
          vector(rays, at + 2).minus(pose.rotate(vector(rays, at))).minus(pose.translation());
      Vector normal = first.cross(second);
      if (gap.cross(second).dot(normal) <= 0 || gap.cross(first).dot(normal) <= 0) {
        return false;
      }
    }
    return true;
  }
}
