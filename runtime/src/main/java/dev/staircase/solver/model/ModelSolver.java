package dev.staircase.solver.model;

import static dev.staircase.solver.model.Shapes.requireLength;

import dev.staircase.control.Watchdog;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.SolverStatus;
import dev.staircase.solver.tape.Slots;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The base of the generated solver of a model. It sees the declared unknowns and parameters,
 * flattened in declared order. Solutions are in lexicographic order, or with {@code minimize} the
 * lowest first, and {@link #maxSolutions} is an upper bound.
 */
public class ModelSolver implements RealSolver {
  private static final int ROWS_BETWEEN_POLLS = 64;

  private final ModelCase[] cases;
  private final int variableCount;
  private final int parameterCount;
  private final int maxSolutions;

  @SuppressWarnings(
      "ThreadLocalUsage") // A workspace belongs to one solver, and does not refer to it.
  private final ThreadLocal<@Nullable Workspace> workspaces = new ThreadLocal<>();

  /** The thread that made the solver is nearly always the one that uses it, and needs no lookup. */
  private final Thread creator = Thread.currentThread();

  private @Nullable Workspace creators;

  /** Answers for a thread that asks about a call which it left to another. */
  private volatile @Nullable Workspace newest;

  /** Takes the cases that the model was lowered to: mostly one. */
  public ModelSolver(ModelCase... cases) {
    this.cases = cases.clone();
    variableCount = cases[0].tape.variableCount();
    parameterCount = cases[0].tape.slots(Slots.PARAMETERS).length;
    maxSolutions = Arrays.stream(cases).mapToInt(ModelCase::maxSolutions).sum();
  }

  private @Nullable Workspace existing() {
    return Thread.currentThread().equals(creator) ? creators : workspaces.get();
  }

  private Workspace workspace() {
    Workspace own = existing();
    if (own == null) {
      own = new Workspace(cases, maxSolutions);
      if (Thread.currentThread().equals(creator)) {
        creators = own;
      } else {
        workspaces.set(own);
      }
      newest = own;
    }
    return own;
  }

  private @Nullable Workspace lastUsed() {
    Workspace own = existing();
    return own == null ? newest : own;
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
    Workspace last = lastUsed();
    return last == null ? SolverStatus.SOLVED : last.status;
  }

  @Override
  public final SolverMethod method() {
    Workspace last = lastUsed();
    return last == null ? SolverMethod.REAL_ROOTS : last.method;
  }

  @Override
  public final int solveInto(double[] parameters, double[] roots) {
    requireLengths(parameters, roots);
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
    requireRoom("statuses", statuses.length, parameterRows.length);
    solveRows(parameterRows, rootRows, counts, statuses);
  }

  private void solveRows(
      double[][] rows, double[][] roots, int[] counts, SolverStatus @Nullable [] statuses) {
    requireRoom("rootRows", roots.length, rows.length);
    requireRoom("counts", counts.length, rows.length);
    for (int row = 0; row < rows.length; row++) {
      requireLengths(rows[row], roots[row]);
    }
    Workspace work = workspace();
    SolverStatus worst = SolverStatus.SOLVED;
    SolverMethod dearest = SolverMethod.REAL_ROOTS;
    for (int row = 0; row < rows.length; row++) {
      if (row % ROWS_BETWEEN_POLLS == ROWS_BETWEEN_POLLS - 1) {
        Watchdog.poll();
      }
      counts[row] = work.solve(rows[row], roots[row]);
      worst = work.status.compareTo(worst) > 0 ? work.status : worst;
      dearest = work.method.compareTo(dearest) > 0 ? work.method : dearest;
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
    requireLength("parameters", parameters.length, parameterCount);
    requireLength("point", point.length, variableCount());
    return workspace().at(parameters, point);
  }

  private void requireLengths(double[] parameters, double[] roots) {
    requireLength("parameters", parameters.length, parameterCount);
    requireRoom("roots", roots.length, maxSolutions * variableCount());
  }

  private static void requireRoom(String array, int length, int least) {
    if (length < least) {
      throw new InvalidArgumentException(
          array + " has length " + length + ", but needs room for " + least);
    }
  }
}
