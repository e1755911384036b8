package dev.staircase.benchmarks.solver;

import boofcv.alg.geo.f.EssentialNister5;
import boofcv.struct.geo.AssociatedPair;
import dev.staircase.samples.twoview.FivePoint;
import dev.staircase.samples.twoview.PointPair;
import dev.staircase.samples.twoview.Pose;
import dev.staircase.samples.twoview.SixPoint;
import dev.staircase.solver.RealSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ddogleg.struct.DogArray;
import org.ejml.data.DMatrixRMaj;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One pass over {@link PoseInputs}, to what PoseLib gives for them. Each returns its count. */
@State(Scope.Thread)
public class PoseBenchmark {
  private static final int BATCH = 128;

  private final double[][] quadrics = PoseInputs.quadrics();
  private final double[][] threes = PoseInputs.threePoints();
  private final double[][] rigs = PoseInputs.rigs();
  private final PointPair[][] fives = PoseInputs.pairs(PoseInputs.fivePairs());
  private final PointPair[][] sixes = PoseInputs.pairs(PoseInputs.sixPairs());
  private final List<List<AssociatedPair>> boofFives =
      Arrays.stream(fives)
          .map(
              sample ->
                  Arrays.stream(sample)
                      .map(p -> new AssociatedPair(p.x1(), p.y1(), p.x2(), p.y2()))
                      .toList())
          .toList();

  private final RealSolver quadricSolver = Problem.THREE_QUADRICS.newSolver();
  private final ThreePoint threePoint = new ThreePoint(BATCH);
  private final FivePoint fivePoint = new FivePoint(BATCH);
  private final SixPoint sixPoint = new SixPoint(BATCH);
  private final GeneralisedPose generalisedPose = new GeneralisedPose();
  private final EssentialNister5 nister = new EssentialNister5();

  private final double[][] rows = new double[BATCH][];
  private final double[][] roots = new double[BATCH][24];
  private final int[] counts = new int[BATCH];
  private final PointPair[][] batch = new PointPair[BATCH][];
  private final double[] essential = new double[9];
  private final List<Pose> poses = new ArrayList<>();
  private final DogArray<DMatrixRMaj> matrices = new DogArray<>(() -> new DMatrixRMaj(3, 3));

  /** For JMH. */
  public PoseBenchmark() {}

  @Benchmark
  public int threeQuadrics() {
    int total = 0;
    for (double[] row : quadrics) {
      total += quadricSolver.solveInto(row, roots[0]);
    }
    return total;
  }

  @Benchmark
  public int threeQuadricsBatched() {
    int total = 0;
    for (int first = 0; first < quadrics.length; first += BATCH) {
      System.arraycopy(quadrics, first, rows, 0, BATCH);
      quadricSolver.solveBatch(rows, roots, counts);
      for (int count : counts) {
        total += count;
      }
    }
    return total;
  }

  @Benchmark
  public int p3p() {
    int total = 0;
    for (double[] row : threes) {
      poses.clear();
      threePoint.solve(row, poses);
      total += poses.size();
    }
    return total;
  }

  @Benchmark
  public int p3pBatched() {
    int total = 0;
    for (int first = 0; first < threes.length; first += BATCH) {
      poses.clear();
      threePoint.solveAll(threes, first, poses);
      total += poses.size();
    }
    return total;
  }

  @Benchmark
  public int fivePoint() {
    int total = 0;
    for (PointPair[] sample : fives) {
      fivePoint.solve(sample);
      total += writeMatrices(0);
    }
    return total;
  }

  @Benchmark
  public int fivePointBatched() {
    int total = 0;
    for (int first = 0; first < fives.length; first += BATCH) {
      System.arraycopy(fives, first, batch, 0, BATCH);
      fivePoint.solveAll(batch);
      for (int sample = 0; sample < BATCH; sample++) {
        total += writeMatrices(sample);
      }
    }
    return total;
  }

  private int writeMatrices(int sample) {
    for (int index = 0; index < fivePoint.count(sample); index++) {
      fivePoint.matrix(sample, index, essential);
    }
    return fivePoint.count(sample);
  }

  @Benchmark
  public int sharedFocal() {
    int total = 0;
    for (PointPair[] sample : sixes) {
      total += sixPoint.solve(sample).size();
    }
    return total;
  }

  @Benchmark
  public int sharedFocalBatched() {
    int total = 0;
    for (int first = 0; first < sixes.length; first += BATCH) {
      System.arraycopy(sixes, first, batch, 0, BATCH);
      for (List<SixPoint.Cameras> found : sixPoint.solveAll(batch)) {
        total += found.size();
      }
    }
    return total;
  }

  @Benchmark
  public int generalisedPose() {
    int total = 0;
    for (double[] row : rigs) {
      poses.clear();
      generalisedPose.solve(row, poses);
      total += poses.size();
    }
    return total;
  }

  @Benchmark
  public int boofCv() {
    int total = 0;
    for (List<AssociatedPair> sample : boofFives) {
      nister.processNormalized(sample, matrices);
      total += matrices.size();
    }
    return total;
  }
}
