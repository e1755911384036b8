package dev.staircase.solver.model;

import dev.staircase.error.UndefinedOperationException;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.call.Lengths;
import dev.staircase.solver.call.PerThread;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The base of the generated solver of a model. It sees the declared unknowns and parameters,
 * flattened in declared order. Solutions are in lexicographic order, or with an objective the best
 * first, and {@link #maxSolutions} is an upper bound.
 */
public class ModelSolver implements RealSolver {
  private final ModelCase[][] stages;
  private final int variableCount;
  private final int parameterCount;
  private final int maxSolutions;
  private final Lengths lengths;
  private final PerThread<Cascade> workspaces = new PerThread<>();

  /** Takes the cases that the model was lowered to, stage by stage: mostly one. */
  public ModelSolver(ModelCase... cases) {
    stages = new ModelCase[cases[cases.length - 1].tables.stage + 1][];
    int unknowns = 0;
    int leaves = 1;
    for (int stage = 0, to = 0; stage < stages.length; stage++) {
      int from = to;
      while (to < cases.length && cases[to].tables.stage == stage) {
        to++;
      }
      stages[stage] = Arrays.copyOfRange(cases, from, to);
      unknowns += cases[from].tables.variableCount();
      leaves = Math.multiplyExact(leaves, StageSolver.maxSolutions(stages[stage]));
    }
    variableCount = unknowns;
    parameterCount = cases[0].tables.sources.length;
    maxSolutions = leaves;
    lengths = new Lengths(parameterCount, variableCount, maxSolutions);
  }

  private Cascade workspace() {
    Cascade own = workspaces.own();
    return own == null ? workspaces.adopt(new Cascade(stages, variableCount, maxSolutions)) : own;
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
    Cascade last = workspaces.lastUsed();
    return last == null ? SolverStatus.SOLVED : last.status;
  }

  @Override
  public final SolverMethod method() {
    Cascade last = workspaces.lastUsed();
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
    workspace().solveBatch(rows, roots, counts, statuses);
  }

  /** Infinite where the model has no value. The conditions of {@code where} play no part. */
  @Override
  public final double residual(double[] parameters, double[] point) {
    lengths.checkPoint(parameters, point);
    return workspace().residual(parameters, point);
  }

  /** The value of {@code minimize} at a point; 0 for a model without it. */
  public final double objective(double[] parameters, double[] point) {
    lengths.checkPoint(parameters, point);
    return workspace().objective(parameters, point);
  }

  /** The value of {@code minimize} at a solution of this thread's last call. */
  protected final double objectiveOf(int solution) {
    return workspace().objectiveOf(solution);
  }
}
