package dev.staircase.solver;

import static dev.staircase.solver.ComplexVectors.distance;
import static dev.staircase.solver.ComplexVectors.norm;
import static dev.staircase.solver.ComplexVectors.size;

import java.util.Arrays;

/**
 * The distinct roots of one real instance, from whatever method. No instance has more isolated
 * roots than a generic one, so once that many simple ones are here, none is missing.
 */
final class RootPool {
  static final int REJECTED = -1;

  /** Roots are distinct when this many times their uncertainty apart. */
  private static final double SEPARATION = 200;

  private static final double SIMPLE_UNCERTAINTY = 1e-6;

  /** How closely a multiple root can be located, relative to its size. */
  private static final double MULTIPLE_RADIUS = 1e-4;

  private static final int NEWTON_STEPS = 8;

  /** Towards a multiple root Newton's method gains less than a bit a step. */
  private static final int SLOW_NEWTON_STEPS = 80;

  private final ComplexNewton newton;
  private final int unknowns;
  private final double[][] roots;
  private final double[][] radii;
  private final double[] radius;
  private final double[] trial;
  private int count;
  private int simpleCount;

  RootPool(SolverPlan plan, ComplexNewton newton) {
    this.newton = newton;
    unknowns = plan.variableCount;
    roots = new double[plan.solutionCount][2 * unknowns];
    radii = new double[plan.solutionCount][unknowns];
    radius = new double[unknowns];
    trial = new double[2 * unknowns];
  }

  void clear() {
    count = 0;
    simpleCount = 0;
  }

  boolean isComplete() {
    return simpleCount == roots.length;
  }

  /** Polishes an estimate, and returns the index of the simple root it leads to, new or known. */
  int offer(double[] estimate) {
    System.arraycopy(estimate, 0, trial, 0, trial.length);
    if (!newton.polish(trial, NEWTON_STEPS) || !measureRadius()) {
      return REJECTED;
    }
    boolean real = isRealWithinRadius();
    if (real && dropImaginaryParts() && !(newton.polish(trial, NEWTON_STEPS) && measureRadius())) {
      return REJECTED;
    }
    int before = count;
    int index = store();
    if (!real && count > before) {
      for (int j = 0; j < unknowns; j++) {
        trial[2 * j + 1] = -trial[2 * j + 1];
      }
      store();
    }
    simpleCount += count - before;
    return index;
  }

  /** Keeps the real root near an estimate, if there is one, however singular. */
  void offerMultiple(double[] estimate) {
    double reach = MULTIPLE_RADIUS * Math.max(norm(estimate), 1);
    for (int attempt = 0; attempt < 2; attempt++) {
      System.arraycopy(estimate, 0, trial, 0, trial.length);
      dropImaginaryParts();
      ComplexNewton.flush(trial, attempt == 0 ? reach : 0);
      if (newton.polish(trial, SLOW_NEWTON_STEPS) && distance(trial, estimate) < 100 * reach) {
        Arrays.fill(radius, MULTIPLE_RADIUS * norm(trial));
        store();
        return;
      }
    }
  }

  /**
   * Sets the radius of the trial root, and tells whether that is small enough for a simple root.
   */
  private boolean measureRadius() {
    double largest = 0;
    for (int j = 0; j < unknowns; j++) {
      largest = Math.max(largest, newton.uncertainty[j]);
    }
    double norm = norm(trial);
    for (int j = 0; j < unknowns; j++) {
      radius[j] = SEPARATION * newton.uncertainty[j] + 1e-11 * size(trial, j) + 1e-15 * norm;
    }
    return largest <= SIMPLE_UNCERTAINTY * Math.max(norm, 1e-3);
  }

  private boolean isRealWithinRadius() {
    for (int j = 0; j < unknowns; j++) {
      if (Math.abs(trial[2 * j + 1]) > radius[j]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether there were any. */
  private boolean dropImaginaryParts() {
    boolean complex = !isReal(trial);
    for (int j = 0; j < unknowns; j++) {
      trial[2 * j + 1] = 0;
    }
    return complex;
  }

  private int store() {
    for (int r = 0; r < count; r++) {
      int j = 0;
      while (j < unknowns && distance(trial, roots[r], j) <= radius[j] + radii[r][j]) {
        j++;
      }
      if (j == unknowns) {
        return r;
      }
    }
    if (count == roots.length) {
      return REJECTED;
    }
    System.arraycopy(trial, 0, roots[count], 0, trial.length);
    System.arraycopy(radius, 0, radii[count], 0, unknowns);
    return count++;
  }

  private static boolean isReal(double[] root) {
    for (int j = 1; j < root.length; j += 2) {
      if (root[j] != 0) {
        return false;
      }
    }
    return true;
  }

  int copyReal(double[] target) {
    int written = 0;
    for (int r = 0; r < count; r++) {
      if (isReal(roots[r])) {
        for (int j = 0; j < unknowns; j++) {
          target[written * unknowns + j] = roots[r][2 * j];
        }
        written++;
      }
    }
    return written;
  }

  int copyComplex(double[] target) {
    for (int r = 0; r < count; r++) {
      System.arraycopy(roots[r], 0, target, r * trial.length, trial.length);
    }
    return count;
  }
}
