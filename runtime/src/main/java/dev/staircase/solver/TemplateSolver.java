package dev.staircase.solver;

import static dev.staircase.solver.Inputs.requireLength;
import static dev.staircase.solver.Inputs.requireRoom;

import dev.staircase.control.Watchdog;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The base of generated solvers. Its protected methods interpret the plan, and a generated class
 * overrides them with the same arithmetic written out.
 */
public class TemplateSolver implements RealSolver {
  /** With more rows, the search for pivots costs as much as continuation, and finds less. */
  private static final int MOST_FULLY_PIVOTED = 150;

  private final SolverPlan plan;
  private final FastPath fastPath;
  private final CarefulPath[] carefulPaths;
  private final Continuation continuation;
  private final ComplexNewton newton;
  private final RootPool pool;
  private final Scaling scaling;
  private final double[] slots;
  private final double[] found;
  private @Nullable LanePath lanePath;
  private SolverStatus status = SolverStatus.SOLVED;
  private SolverMethod method = SolverMethod.REAL_ROOTS;

  public TemplateSolver(SolverPlan plan) {
    this.plan = plan;
    fastPath = new FastPath(plan);
    carefulPaths = new CarefulPath[plan.schemes.length];
    for (int i = 0; i < carefulPaths.length; i++) {
      carefulPaths[i] = new CarefulPath(plan.schemes[i]);
    }
    newton = new ComplexNewton(plan);
    pool = new RootPool(plan, newton);
    continuation = new Continuation(plan, newton, pool);
    scaling = new Scaling(plan);
    slots = new double[plan.slotCount()];
    found = new double[2 * plan.solutionCount * plan.variableCount];
  }

  @Override
  public final int variableCount() {
    return plan.variableCount;
  }

  @Override
  public final int parameterCount() {
    return plan.parameterCount;
  }

  @Override
  public final int maxSolutions() {
    return plan.solutionCount;
  }

  @Override
  public final SolverStatus status() {
    return status;
  }

  @Override
  public final SolverMethod method() {
    return method;
  }

  @Override
  public final int solveInto(double[] parameters, double[] roots) {
    requireLengths(parameters, roots, 1);
    status = SolverStatus.SOLVED;
    method = SolverMethod.REAL_ROOTS;
    int count = FastPath.DECLINED;
    if (plan.hasFastPath() && Inputs.areModerate(parameters)) {
      count = fastPath.solve(this, parameters, found);
    }
    if (count == FastPath.DECLINED) {
      count = solveInOtherUnits(parameters, 1);
    }
    RootOrder.copySorted(found, count, plan.variableCount, roots);
    return count;
  }

  @Override
  public final int solveComplexInto(double[] parameters, double[] roots) {
    requireLengths(parameters, roots, 2);
    status = SolverStatus.SOLVED;
    method = SolverMethod.REAL_ROOTS;
    int count = solveInOtherUnits(parameters, 2);
    RootOrder.copySorted(found, count, 2 * plan.variableCount, roots);
    return count;
  }

  /** Solves with 1 part a coordinate for the real roots, or with 2 for all. */
  private int solveInOtherUnits(double[] parameters, int parts) {
    if (!Inputs.areFinite(parameters)) {
      status = SolverStatus.INVALID_INPUT;
      return 0;
    }
    boolean rescaled = scaling.normalize(parameters);
    int count = FastPath.DECLINED;
    if (rescaled && parts == 1 && plan.hasFastPath() && Inputs.areModerate(scaling.parameters)) {
      count = fastPath.solve(this, scaling.parameters, found);
    }
    if (count == FastPath.DECLINED) {
      collectAllRoots(scaling.parameters);
      count = parts == 1 ? pool.copyReal(found) : pool.copyComplex(found);
      status = pool.isComplete() ? SolverStatus.SOLVED : SolverStatus.DEGENERATE;
    }
    int kept = scaling.restore(found, count, parts);
    status = kept < count ? SolverStatus.DEGENERATE : status;
    return kept;
  }

  private void collectAllRoots(double[] parameters) {
    method = SolverMethod.EIGENVALUES;
    pool.clear();
    newton.useParameters(parameters);
    for (int i = 0; i < carefulPaths.length && !pool.isComplete(); i++) {
      carefulPaths[i].collect(parameters, pool, false);
    }
    if (!pool.isComplete() && plan.schemes[0].last.rowCount() <= MOST_FULLY_PIVOTED) {
      carefulPaths[0].collect(parameters, pool, true);
    }
    if (!pool.isComplete()) {
      method = SolverMethod.CONTINUATION;
      continuation.collect(parameters);
    }
  }

  @Override
  public final void solveBatch(double[][] parameterRows, double[][] rootRows, int[] counts) {
    solveRows(parameterRows, rootRows, counts, null);
  }

  @Override
  public final void solveBatch(
      double[][] parameterRows, double[][] rootRows, int[] counts, SolverStatus[] statuses) {
    requireRoom("statuses", statuses.length, parameterRows.length);
    solveRows(parameterRows, rootRows, counts, statuses);
  }

  private void solveRows(
      double[][] parameterRows,
      double[][] rootRows,
      int[] counts,
      SolverStatus @Nullable [] statuses) {
    int rows = parameterRows.length;
    requireRoom("rootRows", rootRows.length, rows);
    requireRoom("counts", counts.length, rows);
    for (int row = 0; row < rows; row++) {
      requireLengths(parameterRows[row], rootRows[row], 1);
    }
    if (lanePath == null && LanePath.suits(plan)) {
      lanePath = new LanePath(plan, fastPath, Lanes.best());
    }
    if (lanePath == null) {
      Arrays.fill(counts, 0, rows, FastPath.DECLINED);
    } else {
      lanePath.solve(this, parameterRows, rootRows, counts);
    }
    SolverStatus worst = SolverStatus.SOLVED;
    SolverMethod dearest = SolverMethod.REAL_ROOTS;
    for (int row = 0; row < rows; row++) {
      status = SolverStatus.SOLVED;
      if (counts[row] == FastPath.DECLINED) {
        Watchdog.poll();
        counts[row] = solveInto(parameterRows[row], rootRows[row]);
        worst = status.compareTo(worst) > 0 ? status : worst;
        dearest = method.compareTo(dearest) > 0 ? method : dearest;
      }
      if (statuses != null) {
        statuses[row] = status;
      }
    }
    status = worst;
    method = dearest;
  }

  @Override
  public final double residual(double[] parameters, double[] point) {
    requireLength("parameters", parameters.length, plan.parameterCount);
    requireLength("point", point.length, plan.variableCount);
    scaling.normalize(parameters);
    double[] scaled = new double[point.length];
    for (int j = 0; j < point.length; j++) {
      scaled[j] = scaling.normalized(j, point[j]);
    }
    double[] values = new double[2 * plan.equationCount];
    computeResiduals(scaling.parameters, scaled, values);
    double worst = 0;
    for (int i = 0; i < plan.equationCount; i++) {
      double magnitude = values[plan.equationCount + i] + Double.MIN_VALUE;
      worst = Math.max(worst, Math.abs(values[i]) / magnitude);
    }
    return worst;
  }

  private void requireLengths(double[] parameters, double[] roots, int parts) {
    requireLength("parameters", parameters.length, plan.parameterCount);
    requireRoom("roots", roots.length, parts * plan.solutionCount * plan.variableCount);
  }

  /** Lists the coefficients of the last template's equations, given the results of earlier ones. */
  protected void computeCoefficients(double[] parameters, double[] derived, double[] coefficients) {
    plan.schemes[0].last.coefficients.run(parameters, derived, coefficients, slots);
  }

  /** Brings the last template to upper triangular form, with partial pivoting. */
  protected void triangulate(double[][] rows) {
    Elimination.triangulate(plan.schemes[0].last, rows);
  }

  /**
   * Swaps the row with the largest entry in column k, among rows k to {@code reach}, to place k.
   */
  protected static double[] choosePivot(double[][] rows, int k, int reach) {
    return Elimination.choosePivot(rows, k, reach);
  }

  /** Sets row r of {@code reduced} to reducible monomial r, as a combination of the basis. */
  protected void substituteBack(double[][] rows, double[][] reduced) {
    Elimination.substituteBack(plan.schemes[0].last, rows, reduced);
  }

  /** Makes the matrix similar to its part on and above the subdiagonal. */
  protected void reduceToHessenberg(double[][] matrix) {
    ActionMatrix.reduceToHessenberg(matrix);
  }

  /**
   * Swaps rows and columns so that the subdiagonal entry of row k is the largest from there down,
   * and returns its reciprocal, or 0 if it is 0.
   */
  protected static double chooseSubdiagonalPivot(double[][] matrix, int k) {
    return ActionMatrix.choosePivot(matrix, k);
  }

  /** Sets each row k of {@code minors} to the characteristic polynomial of the first k rows. */
  protected void expandMinors(double[][] matrix, double[][] minors) {
    ActionMatrix.expandMinors(matrix, minors);
  }

  /** Cuts a polynomial in the Bernstein basis in two, and leaves the right half in place. */
  protected void halve(double[] piece, double[] left) {
    RealRoots.halve(piece, left);
  }

  /** Finds the root at which the action variable has the one value in {@code eigenvalue}. */
  protected void recoverUnknowns(double[] reduced, double[] eigenvalue, double[] point) {
    plan.recovery.run(reduced, eigenvalue, point, slots);
  }

  /** Writes the point after one Gauss-Newton step, then the squared condition of that step. */
  protected void newtonStep(double[] parameters, double[] point, double[] improved) {
    plan.newtonStep.run(parameters, point, improved, slots);
  }

  /** Writes the value of each equation, then the magnitude against which each is judged. */
  protected void computeResiduals(double[] parameters, double[] point, double[] residuals) {
    plan.residuals.run(parameters, point, residuals, slots);
  }
}
