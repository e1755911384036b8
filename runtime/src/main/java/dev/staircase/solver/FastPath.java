package dev.staircase.solver;

/**
 * Solves a well-behaved instance without complex numbers, or declines it.
 *
 * <p>Polished roots are known to be true, so they show how wrong the characteristic polynomial is.
 * The answer stands only if an error many times as large could not have hidden a pair of real
 * roots.
 */
final class FastPath {
  static final int DECLINED = -1;

  /** The square of the worst condition of a Jacobian at which a root still counts as simple. */
  static final double WORST_CONDITION = 1e14;

  /**
   * A root that passes its check as it is needs no Newton step, but only the step shows a singular
   * Jacobian. So the first root takes one, in case the roots fill a curve; and so does any that is
   * this much larger, in case rounding brought it in from infinity.
   */
  static final double SUSPICIOUS_GROWTH = 1e5;

  /** The generated estimate of a root costs the cube of the number of chains. */
  private static final int MANY_CHAINS = 8;

  private static final double SAFETY = 30;
  private static final int NEWTON_STEPS = 3;

  private final SolverPlan plan;
  private final Scheme scheme;
  private final Reduction reduction;
  private final ActionMatrix matrix;
  private final RealRoots eigenvalues;
  private final double[] eigenvalue = new double[1];
  private final double[] point;
  private final double[] improved;
  private final double[] residuals;

  private final double[] monomials;

  /** Whether to try the cheap estimate of each root before the generated one, which is sharper. */
  private final boolean recurs;

  FastPath(SolverPlan plan) {
    this.plan = plan;
    scheme = plan.schemes[0];
    reduction = new Reduction(scheme);
    matrix = new ActionMatrix(plan.solutionCount);
    eigenvalues = new RealRoots(plan.solutionCount);
    monomials = new double[plan.solutionCount];
    recurs = scheme.chainLengths.length >= MANY_CHAINS;
    point = new double[plan.variableCount];
    improved = new double[plan.variableCount + 1];
    residuals = new double[2 * plan.equationCount];
  }

  /** The number of real roots, or {@link #DECLINED}. */
  int solve(TemplateSolver formulas, double[] parameters, double[] roots) {
    if (!reduction.runFast(formulas, parameters)) {
      return DECLINED;
    }
    matrix.load(scheme, reduction.reduced);

    double[] polynomial = matrix.characteristicPolynomial(formulas);
    int count = eigenvalues.find(formulas, polynomial);
    if (recurs) {
      matrix.invertSubdiagonal();
    }
    double firstSize = 0;
    for (int r = 0; r < count; r++) {
      eigenvalue[0] = eigenvalues.values[r];
      double limit = SUSPICIOUS_GROWTH * firstSize;
      if (!(recurs
          && estimateByRecurrence()
          && settles(formulas, parameters, polynomial, r, count, limit))) {
        formulas.recoverUnknowns(reduction.reduced, eigenvalue, point);
        if (!settles(formulas, parameters, polynomial, r, count, limit)) {
          return DECLINED;
        }
      }
      firstSize = r == 0 ? sizeOf(point) : firstSize;
      for (int j = 0; j < point.length; j++) {
        roots[r * point.length + j] = point[j];
      }
    }
    // Without a root there is no witness that the polynomial is right.
    return count > 0 ? count : DECLINED;
  }

  private boolean estimateByRecurrence() {
    matrix.eigenvector(eigenvalue[0], monomials);
    double scale = 1 / monomials[monomials.length - 1];
    for (int j = 0; j < point.length; j++) {
      point[j] = scale * scheme.unknown(j, reduction.reduced, monomials, 1, 0);
    }
    return Double.isFinite(scale);
  }

  /** Whether the point is root r, as it stands if it is below the limit, or else once polished. */
  private boolean settles(
      TemplateSolver formulas,
      double[] parameters,
      double[] polynomial,
      int r,
      int count,
      double limit) {
    return (sizeOf(point) < limit && passes(formulas, parameters, point))
        || (polish(formulas, parameters, point) && vouchesFor(polynomial, r, count));
  }

  private boolean vouchesFor(double[] polynomial, int r, int count) {
    double action = actionAt(point);
    double needed = neededMargin(polynomial, action, eigenvalues.floor());
    return isNearest(action, eigenvalues.values, r, count)
        && (needed < eigenvalues.margin() || needed < eigenvalues.marginAround(r));
  }

  static double sizeOf(double[] root) {
    double size = 0;
    for (double coordinate : root) {
      size += Math.abs(coordinate);
    }
    return size;
  }

  double actionAt(double[] root) {
    double action = 0;
    for (int j = 0; j < root.length; j++) {
      action += scheme.action[j] * root[j];
    }
    return action;
  }

  /** Moves an estimate to a simple root that passes its check, and tells whether it got there. */
  boolean polish(TemplateSolver formulas, double[] parameters, double[] estimate) {
    for (int step = 0; step < NEWTON_STEPS; step++) {
      formulas.newtonStep(parameters, estimate, improved);
      System.arraycopy(improved, 0, estimate, 0, estimate.length);
      if (passes(formulas, parameters, estimate)) {
        return improved[estimate.length] < WORST_CONDITION;
      }
    }
    return false;
  }

  boolean passes(TemplateSolver formulas, double[] parameters, double[] estimate) {
    formulas.computeResiduals(parameters, estimate, residuals);
    for (int i = 0; i < plan.equationCount; i++) {
      if (!isSmall(residuals[i], residuals[plan.equationCount + i])) {
        return false;
      }
    }
    return true;
  }

  static boolean isSmall(double value, double magnitude) {
    return Math.abs(value) <= RealSolver.TOLERANCE * magnitude && magnitude <= Double.MAX_VALUE;
  }

  /** Whether Newton's method stayed with eigenvalue r, so that no two roots are the same. */
  static boolean isNearest(double action, double[] values, int r, int count) {
    double reach = 4 * Math.abs(action - values[r]);
    return (r == 0 || reach < values[r] - values[r - 1])
        && (r + 1 == count || reach < values[r + 1] - values[r]);
  }

  /** Many times the relative error that the polynomial shows at a true root. */
  static double neededMargin(double[] polynomial, double action, double floor) {
    double size = Math.abs(action) + floor;
    double value = 0;
    double magnitude = 0;
    for (int i = polynomial.length - 1; i >= 0; i--) {
      value = value * action + polynomial[i];
      magnitude = magnitude * size + Math.abs(polynomial[i]);
    }
    return SAFETY * Math.abs(value) / magnitude;
  }
}
