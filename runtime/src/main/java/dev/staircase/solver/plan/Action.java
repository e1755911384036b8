package dev.staircase.solver.plan;

/**
 * The action variable: a combination of the unknowns, or its square. The square serves where the
 * solutions come in mirrored pairs, and halves the problem. A scheme then reads each unknown that
 * changes sign as its product with the combination.
 */
public final class Action {
  public final double[] weights;
  public final boolean squared;

  Action(double[] weights, boolean squared) {
    this.weights = weights;
    this.squared = squared;
  }

  static Action read(TableReader tables) {
    return new Action(tables.nextDoubles(), tables.nextInt() != 0);
  }

  /** Appends a root and its mirror image, if there is one, and returns how many there are then. */
  public int append(double[] point, double[] mirror, double[] roots, int count) {
    int width = weights.length;
    for (int j = 0, at = count * width; j < width; j++) {
      roots[at + j] = point[j];
      if (squared) {
        roots[at + width + j] = mirror[j] * point[j];
      }
    }
    return count + (squared ? 2 : 1);
  }

  public double at(double[] point) {
    double sum = 0;
    for (int j = 0; j < weights.length; j++) {
      sum += weights[j] * point[j];
    }
    return squared ? sum * sum : sum;
  }
}
