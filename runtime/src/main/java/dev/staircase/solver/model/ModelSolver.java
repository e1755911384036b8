package dev.staircase.solver.model;

import dev.staircase.error.UndefinedOperationException;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.call.Lengths;
import dev.staircase.solver.call.PerThread;
import dev.staircase.solver.call.Tally;
import dev.staircase.solver.tape.Slots;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The base of the generated solver of a model. It sees the declared unknowns and parameters,
 * flattened in declared order. Solutions are in lexicographic order, or with {@code minimize} the
 * lowest first, and {@link #maxSolutions} is an upper bound.
 */
public class ModelSolver implements RealSolver {
  private final ModelCase[] cases;
  private final int variableCount;
  private final int parameterCount;
  private final int maxSolutions;
  private final Lengths lengths;
  private final PerThread<Workspace> workspaces = new PerThread<>();

  /** Takes the cases that the model was lowered to: mostly one. */
  public ModelSolver(ModelCase... cases) {
    this.cases = cases.clone();
    variableCount = cases[0].tape.variableCount();
    parameterCount = cases[0].tape.slots(Slots.PARAMETERS).length;
    maxSolutions = Arrays.stream(cases).mapToInt(ModelCase::maxSolutions).sum();
    lengths = new Lengths(parameterCount, variableCount, maxSolutions);
  }

  private Workspace workspace() {
    Workspace own = workspaces.own();
    return own == null ? workspaces.adopt(new Workspace(cases, maxSolutions)) : own;
  }

  @Override
  public final int variableCount() {
    return variableCount;
  }

  @Override
  public final int parameterCount() {
    return parameterCount;
  }

  @Override
  public final int maxSolutions() {
    return maxSolutions;
  }

  @Override
  public final SolverStatus status() {
    Workspace last = workspaces.lastUsed();
    return last == null ? SolverStatus.SOLVED : last.status;
  }

  @Override
  public final SolverMethod method() {
    Workspace last = workspaces.lastUsed();
    return last == null ? SolverMethod.REAL_ROOTS : last.method;
  }

  @Override
  public final int solveInto(double[] parameters, double[] roots) {
    lengths.checkCall(parameters, roots, 1);
    return workspace().solve(parameters, roots);
  }

  /** Always throws an {@link UndefinedOperationException}: a model holds in real arithmetic. */
  @Override
  @SuppressWarnings("DoNotCallSuggester")
  public final int solveComplexInto(double[] parameters, double[] roots) {
    throw new UndefinedOperationException(
        "a model has real solutions only; for complex ones, declare polynomials in scalars");
  }

  @Override
  public final void solveBatch(double[][] parameterRows, double[][] rootRows, int[] counts) {
    solveRows(parameterRows, rootRows, counts, null);
  }

  @Override
  public final void solveBatch(
      double[][] parameterRows, double[][] rootRows, int[] counts, SolverStatus[] statuses) {
    solveRows(parameterRows, rootRows, counts, statuses);
  }

  private void solveRows(
      double[][] rows, double[][] roots, int[] counts, SolverStatus @Nullable [] statuses) {
    lengths.checkBatch(rows, roots, counts, statuses);
    Workspace work = workspace();
    SolverStatus worst = SolverStatus.SOLVED;
    SolverMethod dearest = SolverMethod.REAL_ROOTS;
    for (int row = 0; row < rows.length; row++) {
      Tally.startRow(row);
      counts[row] = work.solve(rows[row], roots[row]);
      worst = Tally.worse(worst, work.status);
      dearest = Tally.worse(dearest, work.method);
      if (statuses != null) {
        statuses[row] = work.status;
      }
    }
    work.status = worst;
    work.method = dearest;
  }

  /** Infinite where the model has no value. The conditions of {@code where} play no part. */
  @Override
  public final double residual(double[] parameters, double[] point) {
    return at(parameters, point).residualWithBestMultipliers();
  }

  /** The value of {@code minimize} at a point; 0 for a model without it. */
  public final double objective(double[] parameters, double[] point) {
    return at(parameters, point).objective();
  }

  /** The value of {@code minimize} at a solution of this thread's last call. */
  protected final double objectiveOf(int solution) {
    return workspace().objectiveOf(solution);
  }

  private Trial at(double[] parameters, double[] point) {
    lengths.checkPoint(parameters, point);
    return workspace().at(parameters, point);
  }
}
