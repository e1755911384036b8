package dev.staircase.benchmarks.solver;

import dev.staircase.samples.twoview.FivePoint;
import dev.staircase.samples.twoview.PointPair;
import dev.staircase.samples.twoview.Pose;
import dev.staircase.solver.RealSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import models.CameraPoseSolver;
import models.EssentialMatrixSolver;
import models.GpsSolver;
import models.SpatialArmSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Four models as written, and as polynomials prepared by hand. Both sides go from the same data to
 * the same quantities, and return how many solutions one pass gave.
 */
@State(Scope.Thread)
public class ModelBenchmark {
  private final double[][] threes = PoseInputs.threePoints();
  private final PointPair[][] fives = PoseInputs.pairs(PoseInputs.fivePairs());
  private final double[][] cameras =
      Arrays.stream(threes).map(ModelInputs::cameraPose).toArray(double[][]::new);
  private final double[][] views =
      Arrays.stream(fives).map(ModelInputs::essentialMatrix).toArray(double[][]::new);
  private final double[][] skies = draw(ModelInputs::gps);
  private final double[][] arms = draw(ModelInputs::spatialArm);

  private final RealSolver cameraPose = new CameraPoseSolver();
  private final RealSolver essentialMatrix = new EssentialMatrixSolver();
  private final RealSolver gps = new GpsSolver();
  private final RealSolver spatialArm = new SpatialArmSolver();
  private final ThreePoint threePoint = new ThreePoint(1);
  private final FivePoint fivePoint = new FivePoint(1);
  private final RealSolver pseudoranges = Problem.GPS_PSEUDORANGES.newSolver();
  private final RealSolver arm = Problem.ARM_3R.newSolver();

  private final List<Pose> poses = new ArrayList<>();
  private final double[] satellites = new double[16];
  private final double[] geometry = new double[10];
  private final double[] roots = new double[256];
  private final double[] results = new double[256];

  /** For JMH. */
  public ModelBenchmark() {}

  private static double[][] draw(Function<Random, double[]> instance) {
    Random random = new Random(1);
    return Stream.generate(() -> instance.apply(random))
        .limit(PoseInputs.SAMPLES)
        .toArray(double[][]::new);
  }

  private int solveAll(RealSolver solver, double[][] rows) {
    int total = 0;
    for (double[] row : rows) {
      total += solver.solveInto(row, results);
    }
    return total;
  }

  @Benchmark
  public int cameraPose() {
    return solveAll(cameraPose, cameras);
  }

  @Benchmark
  public int essentialMatrix() {
    return solveAll(essentialMatrix, views);
  }

  @Benchmark
  public int gps() {
    return solveAll(gps, skies);
  }

  @Benchmark
  public int spatialArm() {
    return solveAll(spatialArm, arms);
  }

  /** The law of cosines in the three depths. */
  @Benchmark
  public int cameraPoseByHand() {
    int total = 0;
    for (double[] row : threes) {
      poses.clear();
      threePoint.solve(row, poses);
      total += poses.size();
    }
    return total;
  }

  /** Three coordinates in the null space; then each matrix is scaled, and given both signs. */
  @Benchmark
  public int essentialMatrixByHand() {
    int total = 0;
    for (PointPair[] sample : fives) {
      int count = fivePoint.solve(sample);
      for (int i = 0; i < count; i++) {
        fivePoint.matrix(0, i, roots);
        double square = 0;
        for (int j = 0; j < 9; j++) {
          square += roots[j] * roots[j];
        }
        double scale = Math.sqrt(2 / square);
        for (int j = 0; j < 9; j++) {
          results[18 * i + j] = scale * roots[j];
          results[18 * i + 9 + j] = -scale * roots[j];
        }
      }
      total += 2 * count;
    }
    return total;
  }

  /** Squared distances, in units of 10,000 km; then the roots with a negative distance go. */
  @Benchmark
  public int gpsByHand() {
    int total = 0;
    for (double[] row : skies) {
      double shortest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 3; j++) {
          satellites[4 * i + j] = 1e-7 * row[3 * i + j];
        }
        satellites[4 * i + 3] = 1e-7 * row[12 + i];
        shortest = Math.min(shortest, satellites[4 * i + 3]);
      }
      int count = pseudoranges.solveInto(satellites, roots);
      for (int at = 0; at < 4 * count; at += 4) {
        if (roots[at + 3] <= shortest) {
          for (int j = 0; j < 4; j++) {
            results[at + j] = roots[at + j] * (j < 3 ? 1e7 : 1e7 / ModelInputs.LIGHT);
          }
          total++;
        }
      }
    }
    return total;
  }

  /**
   * The loop is cut at the second joint, and the twists are half tangents; then come the angles.
   */
  @Benchmark
  public int spatialArmByHand() {
    int total = 0;
    for (double[] row : arms) {
      System.arraycopy(row, 6, geometry, 0, 3);
      System.arraycopy(row, 4, geometry, 3, 2);
      geometry[5] = Math.tan(row[9] / 2);
      geometry[6] = Math.tan(row[10] / 2);
      System.arraycopy(row, 11, geometry, 7, 3);
      geometry[9] -= row[3];
      int count = arm.solveInto(geometry, roots);
      for (int k = 0; k < 3 * count; k++) {
        double angle = Math.atan2(roots[2 * k + 1], roots[2 * k]) - row[k % 3];
        results[k] = angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
      }
      total += count;
    }
    return total;
  }
}
