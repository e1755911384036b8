package dev.staircase.benchmarks.solver;

import boofcv.alg.geo.f.EssentialNister5;
import boofcv.struct.geo.AssociatedPair;
import dev.staircase.samples.twoview.FivePoint;
import dev.staircase.samples.twoview.PointPair;
import dev.staircase.samples.twoview.Pose;
import dev.staircase.samples.twoview.Scene;
import dev.staircase.samples.twoview.SixPoint;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.ddogleg.struct.DogArray;
import org.ejml.data.DMatrixRMaj;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** From point pairs to essential matrices or poses, as the two-view sample and BoofCV do it. */
@State(Scope.Thread)
@OperationsPerInvocation(PoseBenchmark.SAMPLES)
public class PoseBenchmark {
  static final int SAMPLES = 8192;
  private static final int BATCH = 128;

  private final Random random = new Random(1);
  private final PointPair[][] fives = samples(5, () -> 1);
  private final PointPair[][] sixes = samples(6, () -> random.nextDouble(0.6, 2.5));
  private final List<List<AssociatedPair>> boofFives =
      Arrays.stream(fives)
          .map(
              sample ->
                  Arrays.stream(sample)
                      .map(p -> new AssociatedPair(p.x1(), p.y1(), p.x2(), p.y2()))
                      .toList())
          .toList();

  private final FivePoint fivePoint = new FivePoint(BATCH);
  private final SixPoint sixPoint = new SixPoint();
  private final PointPair[][] batch = new PointPair[BATCH][];
  private final double[] essential = new double[9];
  private final EssentialNister5 nister = new EssentialNister5();
  private final DogArray<DMatrixRMaj> matrices = new DogArray<>(() -> new DMatrixRMaj(3, 3));

  /** For JMH. */
  public PoseBenchmark() {}

  private PointPair[][] samples(int size, DoubleSupplier focalLength) {
    PointPair[][] samples = new PointPair[SAMPLES][];
    Arrays.setAll(
        samples, i -> Scene.random(random).sample(size, focalLength.getAsDouble(), random));
    return samples;
  }

  @Benchmark
  public void essentials(Blackhole sink) {
    for (PointPair[] sample : fives) {
      fivePoint.solve(sample);
      consumeMatrices(0, sink);
    }
  }

  @Benchmark
  public void batchedEssentials(Blackhole sink) {
    for (int first = 0; first < SAMPLES; first += BATCH) {
      System.arraycopy(fives, first, batch, 0, BATCH);
      fivePoint.solveAll(batch);
      for (int sample = 0; sample < BATCH; sample++) {
        consumeMatrices(sample, sink);
      }
    }
  }

  private void consumeMatrices(int sample, Blackhole sink) {
    for (int index = 0; index < fivePoint.count(sample); index++) {
      fivePoint.matrix(sample, index, essential);
      sink.consume(essential);
    }
  }

  @Benchmark
  public void poses(Blackhole sink) {
    for (PointPair[] sample : fives) {
      for (int index = fivePoint.solve(sample) - 1; index >= 0; index--) {
        fivePoint.matrix(0, index, essential);
        sink.consume(Pose.facing(essential, sample));
      }
    }
  }

  @Benchmark
  public void sharedFocalPoses(Blackhole sink) {
    for (PointPair[] sample : sixes) {
      sink.consume(sixPoint.solve(sample));
    }
  }

  @Benchmark
  public void boofCv(Blackhole sink) {
    for (List<AssociatedPair> sample : boofFives) {
      sink.consume(nister.processNormalized(sample, matrices));
    }
  }
}
