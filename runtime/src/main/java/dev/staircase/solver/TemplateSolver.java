package dev.staircase.solver;

import static dev.staircase.solver.Inputs.requireLength;
import static dev.staircase.solver.Inputs.requireRoom;

import dev.staircase.solver.plan.Plan;
import dev.staircase.solver.seam.Formulas;
import org.jspecify.annotations.Nullable;

/**
 * The base of generated solvers. It checks each call, and hands it to the thread's own pipeline.
 */
public class TemplateSolver extends FirstSeam implements RealSolver {
  private final Plan plan;
  private final Formulas formulas;

  /** The thread that made the solver is nearly always the one that uses it, and needs no lookup. */
  private final Thread creator = Thread.currentThread();

  @SuppressWarnings(
      "ThreadLocalUsage") // A pipeline belongs to one solver, and does not refer to it.
  private final ThreadLocal<@Nullable Pipeline> others = new ThreadLocal<>();

  private @Nullable Pipeline creators;

  /** Answers for a thread that asks about a call which it left to another. */
  private volatile @Nullable Pipeline newest;

  /** A solver that runs all formulas from their tables. */
  public TemplateSolver(SolverPlan plan) {
    this(plan, new Formulas());
  }

  public TemplateSolver(SolverPlan plan, Formulas formulas) {
    this.plan = plan.plan;
    this.formulas = formulas;
  }

  private @Nullable Pipeline existing() {
    return Thread.currentThread().equals(creator) ? creators : others.get();
  }

  private Pipeline pipeline() {
    Pipeline pipeline = existing();
    if (pipeline == null) {
      pipeline = new Pipeline(plan, formulas);
      if (Thread.currentThread().equals(creator)) {
        creators = pipeline;
      } else {
        others.set(pipeline);
      }
      newest = pipeline;
    }
    return pipeline;
  }

  private @Nullable Pipeline lastUsed() {
    Pipeline own = existing();
    return own == null ? newest : own;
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
    Pipeline pipeline = lastUsed();
    return pipeline == null ? SolverStatus.SOLVED : pipeline.status;
  }

  @Override
  public final SolverMethod method() {
    Pipeline pipeline = lastUsed();
    return pipeline == null ? SolverMethod.REAL_ROOTS : pipeline.method;
  }

  @Override
  public final int solveInto(double[] parameters, double[] roots) {
    requireLengths(parameters, roots, 1);
    return pipeline().solveReal(parameters, roots);
  }

  @Override
  public final int solveComplexInto(double[] parameters, double[] roots) {
    requireLengths(parameters, roots, 2);
    return pipeline().solveComplex(parameters, roots);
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
    pipeline().batches().solve(parameterRows, rootRows, counts, statuses);
  }

  @Override
  public final double residual(double[] parameters, double[] point) {
    requireLength("parameters", parameters.length, plan.parameterCount);
    requireLength("point", point.length, plan.variableCount);
    return pipeline().residual(parameters, point);
  }

  private void requireLengths(double[] parameters, double[] roots, int parts) {
    requireLength("parameters", parameters.length, plan.parameterCount);
    requireRoom("roots", roots.length, parts * plan.solutionCount * plan.variableCount);
  }
}
