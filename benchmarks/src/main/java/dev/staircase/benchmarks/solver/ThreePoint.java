package dev.staircase.benchmarks.solver;

import dev.staircase.samples.twoview.Pose;
import dev.staircase.samples.twoview.Vector;
import java.util.List;
import solvers.P3pSolver;

/** The poses of a camera that sees three known points along three rays. */
final class ThreePoint {
  private final P3pSolver solver = new P3pSolver();
  private final double[][] parameters;
  private final double[][] depths;
  private final int[] counts;

  ThreePoint(int batchSize) {
    parameters = new double[batchSize][solver.parameterCount()];
    depths = new double[batchSize][solver.maxSolutions() * solver.variableCount()];
    counts = new int[batchSize];
  }

  static Vector vector(double[] row, int index) {
    return new Vector(row[3 * index], row[3 * index + 1], row[3 * index + 2]);
  }

  /** Takes nine coordinates of the rays, which have length 1, then nine of the points. */
  void solve(double[] row, List<Pose> poses) {
    measure(row, parameters[0]);
    addPoses(row, depths[0], solver.solveInto(parameters[0], depths[0]), poses);
  }

  /** Solves the batch that starts at a row. */
  void solveAll(double[][] rows, int first, List<Pose> poses) {
    for (int i = 0; i < counts.length; i++) {
      measure(rows[first + i], parameters[i]);
    }
    solver.solveBatch(parameters, depths, counts);
    for (int i = 0; i < counts.length; i++) {
      addPoses(rows[first + i], depths[i], counts[i], poses);
    }
  }

  private static void measure(double[] row, double[] triangle) {
    for (int side = 0; side < 3; side++) {
      int a = side / 2;
      int b = Math.min(2, side + 1);
      Vector edge = vector(row, 3 + a).minus(vector(row, 3 + b));
      triangle[side] = vector(row, a).dot(vector(row, b));
      triangle[3 + side] = edge.dot(edge);
    }
  }

  /** The rotation takes two sides of the triangle and their normal to the camera's frame. */
  private static void addPoses(double[] row, double[] roots, int count, List<Pose> poses) {
    Vector corner = vector(row, 3);
    Vector a = vector(row, 4).minus(corner);
    Vector b = vector(row, 5).minus(corner);
    Vector normal = a.cross(b);
    Vector dualNormal = normal.times(1 / normal.dot(normal));
    Vector dualA = b.cross(dualNormal);
    Vector dualB = dualNormal.cross(a);
    for (int at = 0; at < 3 * count; at += 3) {
      if (roots[at] > 0 && roots[at + 1] > 0 && roots[at + 2] > 0) {
        Vector seen = vector(row, 0).times(roots[at]);
        Vector u = vector(row, 1).times(roots[at + 1]).minus(seen);
        Vector v = vector(row, 2).times(roots[at + 2]).minus(seen);
        Vector w = u.cross(v);
        Vector x = combine(u, v, w, dualA.x(), dualB.x(), dualNormal.x());
        Vector y = combine(u, v, w, dualA.y(), dualB.y(), dualNormal.y());
        Vector z = combine(u, v, w, dualA.z(), dualB.z(), dualNormal.z());
        poses.add(
            new Pose(x, y, z, seen.minus(combine(x, y, z, corner.x(), corner.y(), corner.z()))));
      }
    }
  }

  private static Vector combine(Vector u, Vector v, Vector w, double a, double b, double c) {
    return new Vector(
        a * u.x() + b * v.x() + c * w.x(),
        a * u.y() + b * v.y() + c * w.y(),
        a * u.z() + b * v.z() + c * w.z());
  }
}
