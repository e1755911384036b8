package dev.staircase.benchmarks.solver;

import dev.staircase.samples.twoview.NullSpace;
import dev.staircase.samples.twoview.PointPair;
import dev.staircase.samples.twoview.Scene;
import dev.staircase.samples.twoview.Vector;
import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Points seen by one camera or by two. */
final class Cameras {
  private Cameras() {}

  static Instance threePoints(Random random) {
    Vector[] points = {Scene.point(random), Scene.point(random), Scene.point(random)};
    double[] parameters = new double[6];
    for (int side = 0; side < 3; side++) {
      Vector a = points[side / 2];
      Vector b = points[Math.min(2, side + 1)];
      parameters[side] = a.unit().dot(b.unit());
      parameters[3 + side] = a.minus(b).dot(a.minus(b));
    }
    return new Instance(parameters, Arrays.stream(points).mapToDouble(Vector::length).toArray());
  }

  static Instance fivePoints(Random random) {
    Scene scene = Scene.random(random);
    double[] basis = new double[36];
    new NullSpace(5).find(scene.sample(5, 1, random), basis);
    double[] in = coordinates(scene.essential(), basis);
    return new Instance(basis, in[0] / in[3], in[1] / in[3], in[2] / in[3]);
  }

  static Instance sixPoints(Random random) {
    Scene scene = Scene.random(random);
    double focal = random.nextDouble(0.6, 2.5);
    double[] basis = new double[27];
    new NullSpace(6).find(scene.sample(6, focal, random), basis);
    double[] in = coordinates(fundamental(scene, focal), basis);
    return new Instance(basis, in[0] / in[2], in[1] / in[2], 1 / (focal * focal));
  }

  /** The parameters write eight monomials of the epipolar constraints in the other seven. */
  static Instance eightPoints(Random random) {
    Scene scene = Scene.random(random);
    double focal = random.nextDouble(0.8, 1.6);
    double k = random.nextDouble(-0.5, -0.05);
    PointPair[] pairs = scene.sample(8, focal, random);
    double[][] eliminated = new double[8][];
    double[][] kept = new double[8][];
    for (int i = 0; i < 8; i++) {
      Vector p = distort(pairs[i].x1(), pairs[i].y1(), k);
      Vector q = distort(pairs[i].x2(), pairs[i].y2(), k);
      double u = q.x();
      double v = q.y();
      eliminated[i] =
          new double[] {u * p.x(), u * p.y(), v * p.x(), v * p.y(), u, v, u * p.z(), v * p.z()};
      kept[i] =
          new double[] {
            q.z() * p.x(), q.z() * p.y(), q.z() * p.z(), p.x(), p.y(), p.z() + q.z(), 1
          };
    }
    DMatrixRMaj parameters = new DMatrixRMaj(8, 7);
    CommonOps_DDRM.solve(new DMatrixRMaj(eliminated), new DMatrixRMaj(kept), parameters);
    CommonOps_DDRM.changeSign(parameters);
    double[] f = fundamental(scene, focal);
    return new Instance(parameters.data, f[6] / f[8], f[7] / f[8], k);
  }

  /** The point as the lens shows it, with its squared radius for a third coordinate. */
  private static Vector distort(double x, double y, double k) {
    double factor = 2 / (1 + Math.sqrt(1 - 4 * k * (x * x + y * y)));
    return new Vector(x, y, factor * (x * x + y * y)).times(factor);
  }

  private static double[] fundamental(Scene scene, double focal) {
    double[] matrix = scene.essential();
    Arrays.setAll(matrix, j -> matrix[j] / (j < 6 ? focal : 1) / (j % 3 < 2 ? focal : 1));
    return matrix;
  }

  private static double[] coordinates(double[] matrix, double[] orthonormalBasis) {
    double[] coordinates = new double[orthonormalBasis.length / 9];
    for (int i = 0; i < orthonormalBasis.length; i++) {
      coordinates[i / 9] += orthonormalBasis[i] * matrix[i % 9];
    }
    return coordinates;
  }
}
