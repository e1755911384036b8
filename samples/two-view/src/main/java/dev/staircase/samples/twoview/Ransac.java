package dev.staircase.samples.twoview;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** The relative pose of two calibrated cameras, from point pairs of which many are wrong. */
public final class Ransac {
  private static final int BATCH = 128;
  private static final int FEWEST_SAMPLES = 4 * BATCH;
  private static final int MOST_SAMPLES = 100_000;
  private static final double RISK = 1e-4;

  /** A pose, and the pairs that agree with it. */
  public record Estimate(Pose pose, List<PointPair> inliers) {}

  private final FivePoint fivePoint = new FivePoint(BATCH);
  private final double squaredThreshold;

  /** The threshold is the largest error of an inlier, in focal lengths. */
  public Ransac(double threshold) {
    squaredThreshold = threshold * threshold;
  }

  /** Nothing if there are fewer than five pairs, or no five of them give a pose. */
  public Optional<Estimate> estimate(List<PointPair> pairs, Random random) {
    PointPair[] deck = pairs.toArray(PointPair[]::new);
    PointPair[][] samples = new PointPair[BATCH][];
    double[] essential = new double[9];
    Optional<Estimate> best = Optional.empty();
    double leastLoss = Double.POSITIVE_INFINITY;
    for (int drawn = 0;
        deck.length >= 5 && drawn < samplesNeeded(best, deck.length);
        drawn += BATCH) {
      Arrays.setAll(samples, i -> drawFive(deck, random));
      fivePoint.solveAll(samples);
      for (int sample = 0; sample < BATCH; sample++) {
        for (int index = 0; index < fivePoint.count(sample); index++) {
          fivePoint.matrix(sample, index, essential);
          Optional<Pose> pose = Pose.facing(essential, samples[sample]);
          double loss = pose.isPresent() ? loss(essential, deck) : leastLoss;
          if (loss < leastLoss) {
            leastLoss = loss;
            best = Optional.of(new Estimate(pose.orElseThrow(), inliers(essential, pairs)));
          }
        }
      }
    }
    return best;
  }

  private static PointPair[] drawFive(PointPair[] deck, Random random) {
    for (int i = 0; i < 5; i++) {
      int chosen = i + random.nextInt(deck.length - i);
      PointPair pair = deck[chosen];
      deck[chosen] = deck[i];
      deck[i] = pair;
    }
    return Arrays.copyOf(deck, 5);
  }

  /** Enough for a sample of five inliers to be all but certain. */
  private static double samplesNeeded(Optional<Estimate> best, int pairs) {
    double share = best.map(estimate -> estimate.inliers.size()).orElse(1) / (double) pairs;
    return Math.max(
        FEWEST_SAMPLES, Math.min(MOST_SAMPLES, Math.log(RISK) / Math.log1p(-Math.pow(share, 5))));
  }

  /** An outlier costs as much as the worst inlier. */
  private double loss(double[] essential, PointPair[] pairs) {
    double loss = 0;
    for (PointPair pair : pairs) {
      double error = pair.squaredError(essential);
      loss += error < squaredThreshold ? error : squaredThreshold;
    }
    return loss;
  }

  private List<PointPair> inliers(double[] essential, List<PointPair> pairs) {
    return pairs.stream().filter(pair -> pair.squaredError(essential) < squaredThreshold).toList();
  }
}
