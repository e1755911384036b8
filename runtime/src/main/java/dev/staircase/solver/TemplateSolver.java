package dev.staircase.solver;

import dev.staircase.solver.call.Lengths;
import dev.staircase.solver.call.PerThread;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.real.Workspace;
import dev.staircase.solver.seam.Formulas;
import org.jspecify.annotations.Nullable;

/**
 * The base of generated solvers. It checks each call, and hands it to the thread's own pipeline.
 */
public class TemplateSolver extends FirstSeam implements RealSolver {
  private final TemplatePlan plan;
  private final Formulas formulas;
  private final Lengths lengths;
  private final PerThread<Pipeline> pipelines = new PerThread<>();

  /** A solver that runs all formulas from their tables. */
  public TemplateSolver(SolverPlan plan) {
    this(plan, new Formulas());
  }

  public TemplateSolver(SolverPlan plan, Formulas formulas) {
    this.plan = plan.plan;
    this.formulas = formulas;
    lengths =
        new Lengths(this.plan.parameterCount, this.plan.variableCount, this.plan.solutionCount);
  }

  private Pipeline pipeline() {
    Pipeline own = pipelines.own();
    return own == null ? pipelines.adopt(new Pipeline(plan, formulas)) : own;
  }

  /** For the solver of a model: this thread's workspace. Not for programs. */
  @SuppressWarnings("exports")
  public static Workspace workspaceOf(RealSolver solver) {
    return ((TemplateSolver) solver).pipeline();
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
    Pipeline pipeline = pipelines.lastUsed();
    return pipeline == null ? SolverStatus.SOLVED : pipeline.status;
  }

  @Override
  public final SolverMethod method() {
    Pipeline pipeline = pipelines.lastUsed();
    return pipeline == null ? SolverMethod.REAL_ROOTS : pipeline.method;
  }

  @Override
  public final int solveInto(double[] parameters, double[] roots) {
    lengths.checkCall(parameters, roots, 1);
    return pipeline().solveReal(parameters, roots);
  }

  @Override
  public final int solveComplexInto(double[] parameters, double[] roots) {
    lengths.checkCall(parameters, roots, 2);
    return pipeline().solveComplex(parameters, roots);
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
      double[][] parameterRows,
      double[][] rootRows,
      int[] counts,
      SolverStatus @Nullable [] statuses) {
    lengths.checkBatch(parameterRows, rootRows, counts, statuses);
    pipeline().batches().solve(parameterRows, rootRows, counts, statuses);
  }

  @Override
  public final double residual(double[] parameters, double[] point) {
    lengths.checkPoint(parameters, point);
    return pipeline().residual(parameters, point);
  }
}
