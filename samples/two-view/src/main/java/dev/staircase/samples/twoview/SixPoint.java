package dev.staircase.samples.twoview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The poses of two cameras with one unknown focal length that fit six point pairs. Image
 * coordinates are measured from the principal point. Not for use by two threads at once.
 */
public final class SixPoint {
  /** The focal length is in the unit of the image coordinates. */
  public record Cameras(Pose pose, double focalLength) {}

  private final SharedFocalSolver solver = new SharedFocalSolver();
  private final NullSpace nullSpace = new NullSpace(6);
  private final double[][] bases;
  private final double[][] rootRows;
  private final int[] counts;
  private final double[] essential = new double[9];

  /** Prepares for batches of this many samples. */
  public SixPoint(int batchSize) {
    bases = new double[batchSize][solver.parameterCount()];
    rootRows = new double[batchSize][solver.maxSolutions() * solver.variableCount()];
    counts = new int[batchSize];
  }

  public List<Cameras> solve(PointPair[] sample) {
    nullSpace.find(sample, bases[0]);
    return cameras(sample, bases[0], rootRows[0], solver.solveInto(bases[0], rootRows[0]));
  }

  /** Solves a whole batch of samples side by side. */
  public List<List<Cameras>> solveAll(PointPair[][] samples) {
    for (int i = 0; i < bases.length; i++) {
      nullSpace.find(samples[i], bases[i]);
    }
    solver.solveBatch(bases, rootRows, counts);
    List<List<Cameras>> found = new ArrayList<>();
    for (int i = 0; i < bases.length; i++) {
      found.add(cameras(samples[i], bases[i], rootRows[i], counts[i]));
    }
    return found;
  }

  private List<Cameras> cameras(PointPair[] sample, double[] basis, double[] roots, int count) {
    List<Cameras> found = new ArrayList<>();
    for (int at = 0; at < 3 * count; at += 3) {
      if (roots[at + 2] > 0) {
        double inverse = Math.sqrt(roots[at + 2]);
        for (int j = 0; j < 9; j++) {
          double entry = roots[at] * basis[j] + roots[at + 1] * basis[9 + j] + basis[18 + j];
          essential[j] = entry * (j >= 6 ? inverse : 1) * (j % 3 == 2 ? inverse : 1);
        }
        Optional<Pose> pose = Pose.facing(essential, sample, 1 / inverse);
        if (pose.isPresent()) {
          found.add(new Cameras(pose.get(), 1 / inverse));
        }
      }
    }
    return found;
  }
}
