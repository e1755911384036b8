package dev.staircase.samples.twoview;

/** The essential matrices that fit five point pairs. Not for use by two threads at once. */
public final class FivePoint {
  private final EssentialSolver solver = new EssentialSolver();
  private final NullSpace nullSpace = new NullSpace(5);
  private final double[][] bases;
  private final double[][] roots;
  private final int[] counts;

  /** Prepares for batches of this many samples. */
  public FivePoint(int batchSize) {
    bases = new double[batchSize][solver.parameterCount()];
    roots = new double[batchSize][solver.maxSolutions() * solver.variableCount()];
    counts = new int[batchSize];
  }

  /** Solves one sample, which becomes number 0, and returns how many matrices it has. */
  public int solve(PointPair[] sample) {
    nullSpace.find(sample, bases[0]);
    counts[0] = solver.solveInto(bases[0], roots[0]);
    return counts[0];
  }

  /** Solves a whole batch of samples side by side. */
  public void solveAll(PointPair[][] samples) {
    for (int i = 0; i < bases.length; i++) {
      nullSpace.find(samples[i], bases[i]);
    }
    solver.solveBatch(bases, roots, counts);
  }

  public int count(int sample) {
    return counts[sample];
  }

  /** Writes one matrix of a solved sample, by rows. */
  public void matrix(int sample, int index, double[] essential) {
    double[] basis = bases[sample];
    double x = roots[sample][3 * index];
    double y = roots[sample][3 * index + 1];
    double z = roots[sample][3 * index + 2];
    for (int j = 0; j < 9; j++) {
      essential[j] = x * basis[j] + y * basis[9 + j] + z * basis[18 + j] + basis[27 + j];
    }
  }
}
