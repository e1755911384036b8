package dev.staircase.solver;

import static dev.staircase.solver.real.FixedPath.DECLINED;

import dev.staircase.solver.call.Pooled;
import dev.staircase.solver.complex.CarefulPath;
import dev.staircase.solver.eliminate.ActionMatrix;
import dev.staircase.solver.eliminate.Hessenberg;
import dev.staircase.solver.eliminate.Scaling;
import dev.staircase.solver.local.Nearest;
import dev.staircase.solver.plan.Evaluator;
import dev.staircase.solver.plan.FixedPivots;
import dev.staircase.solver.plan.ParameterErrors;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.real.FixedPath;
import dev.staircase.solver.real.LanePath;
import dev.staircase.solver.real.PivotingPath;
import dev.staircase.solver.real.Workspace;
import dev.staircase.solver.seam.Formulas;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The workspace of a call, and the stages that a call passes through until one answers: fixed
 * pivots, a change of units, pivoting, eigenvalues, and the last resorts. A stage is set up at its
 * first use.
 */
@SuppressWarnings("EnumOrdinal") // Methods are declared from the cheapest to the dearest.
final class Pipeline extends Pooled implements Workspace {
  final Evaluator evaluator;
  final @Nullable FixedPath fixedPath;
  SolverStatus status = SolverStatus.SOLVED;
  SolverMethod method = SolverMethod.REAL_ROOTS;

  /** For the calls that seek the nearest root: its search, and room for all roots. */
  @Nullable Nearest nearest;

  double[] listed = {};

  /** The ordinal of the dearest method that a call may take. It holds until it is set again. */
  private int limit = SolverMethod.CONTINUATION.ordinal();

  private final TemplatePlan plan;
  private final double[] found;
  private final RootOrder order;
  private boolean usesLastResorts = true;
  private boolean areCarefulRootsSharp;
  private @Nullable Scaling scaling;
  private @Nullable Hessenberg hessenberg;
  private @Nullable PivotingPath pivotingPath;
  private @Nullable CarefulPath carefulPath;
  private @Nullable Batches batches;
  private @Nullable LanePath lanePath;

  Pipeline(TemplatePlan plan, Formulas formulas) {
    this.plan = plan;
    evaluator = new Evaluator(plan, formulas);
    FixedPivots pivots = plan.fixedPivots();
    fixedPath = pivots == null ? null : new FixedPath(evaluator, pivots, formulas.fixed());
    found = new double[2 * plan.solutionCount * plan.variableCount];
    order = new RootOrder(plan.solutionCount);
  }

  @Override
  public Evaluator evaluator() {
    return evaluator;
  }

  @Override
  public void useLastResorts(boolean used) {
    usesLastResorts = used;
  }

  @Override
  public void limitTo(int dearest) {
    limit = dearest;
  }

  private boolean allows(SolverMethod dearer) {
    return dearer.ordinal() <= limit;
  }

  @Override
  public boolean isSolved() {
    return status == SolverStatus.SOLVED;
  }

  @Override
  public boolean areRootsSharp() {
    return wasFast()
        ? evaluator.errors.areEven && evaluator.errors.amplification <= ParameterErrors.NOISY
        : areCarefulRootsSharp;
  }

  @Override
  public boolean wasFast() {
    return method == SolverMethod.REAL_ROOTS;
  }

  @Override
  public boolean wentPastEigenvalues() {
    return method == SolverMethod.CONTINUATION;
  }

  @Override
  public int solveReal(double[] parameters, double[] roots) {
    int count =
        fixedPath != null && Inputs.areModerate(parameters)
            ? fixedPath.solve(parameters, found)
            : DECLINED;
    return finishReal(parameters, found, count, roots);
  }

  @Override
  public LanePath lanePath() {
    if (lanePath == null) {
      lanePath = new LanePath(Objects.requireNonNull(fixedPath));
    }
    return lanePath;
  }

  @Override
  public int solveDeclined(double[] parameters, double[] roots) {
    return finishReal(
        parameters, found, Objects.requireNonNull(fixedPath).passOn(parameters, found), roots);
  }

  /** Hands out what fixed pivots found, or goes on if they declined. */
  int finishReal(double[] parameters, double[] unsorted, int count, double[] roots) {
    if (count == DECLINED || !areSteady(parameters, unsorted, count)) {
      return solveWithPivoting(parameters, roots, 1);
    }
    status = SolverStatus.SOLVED;
    method = SolverMethod.REAL_ROOTS;
    order.copySorted(unsorted, count, plan.variableCount, roots);
    return count;
  }

  private boolean areSteady(double[] parameters, double[] roots, int count) {
    int width = plan.variableCount;
    for (int r = 0; evaluator.errors.areKnown && r < count; r++) {
      if (evaluator.errors.mayHideCurve(roots, r * width, (r + 1) * width)
          && !carefulPath().isSteady(parameters, roots, r)) {
        return false;
      }
    }
    return true;
  }

  int solveComplex(double[] parameters, double[] roots) {
    return solveWithPivoting(parameters, roots, 2);
  }

  /** Solves with 1 part a coordinate for the real roots, or with 2 for all. */
  private int solveWithPivoting(double[] parameters, double[] roots, int parts) {
    method = SolverMethod.REAL_ROOTS;
    if (!Inputs.areFinite(parameters)) {
      status = SolverStatus.INVALID_INPUT;
      return 0;
    }
    // It stays so if an interrupt ends the call.
    status = SolverStatus.DEGENERATE;
    Scaling units = scaling();
    if (units.normalize(parameters)) {
      units.normalizeLikeParameters(evaluator.errors.blur);
    }
    boolean fast = parts == 1 && plan.hasSoundPolynomial() && Inputs.areModerate(units.parameters);
    int count = fast ? pivotingPath().solve(units.parameters, found) : DECLINED;
    boolean complete = count != DECLINED && areSteady(units.parameters, found, count);
    if (!complete && !allows(SolverMethod.EIGENVALUES)) {
      return 0;
    } else if (!complete) {
      CarefulPath careful = carefulPath();
      method = SolverMethod.EIGENVALUES;
      boolean loaded = fast && pivotingPath().isLoaded();
      if (!careful.collectEigenvectors(units.parameters, loaded, parts == 1)
          && usesLastResorts
          && allows(SolverMethod.CONTINUATION)) {
        method = SolverMethod.CONTINUATION;
        careful.collectTheRest(units.parameters);
      }
      areCarefulRootsSharp = !evaluator.errors.areKnown || careful.allowForErrors(units.parameters);
      complete = careful.isComplete();
      count = careful.copy(found, parts);
    }
    int kept = units.restore(found, count, parts);
    status = complete && kept == count ? SolverStatus.SOLVED : SolverStatus.DEGENERATE;
    order.copySorted(found, kept, parts * plan.variableCount, roots);
    return kept;
  }

  double residual(double[] parameters, double[] point) {
    Scaling units = scaling();
    units.normalize(parameters);
    double[] scaled = new double[point.length];
    for (int j = 0; j < point.length; j++) {
      scaled[j] = units.normalized(j, point[j]);
    }
    double[] values = new double[2 * plan.equationCount];
    evaluator.evaluate(units.parameters, scaled, values);
    double worst = 0;
    for (int i = 0; i < plan.equationCount; i++) {
      double magnitude = values[plan.equationCount + i] + Double.MIN_VALUE;
      worst = Math.max(worst, Math.abs(values[i]) / magnitude);
    }
    return worst;
  }

  Batches batches() {
    if (batches == null) {
      batches = new Batches(this);
    }
    return batches;
  }

  private Scaling scaling() {
    if (scaling == null) {
      scaling = new Scaling(plan);
    }
    return scaling;
  }

  private Hessenberg hessenberg() {
    if (hessenberg == null) {
      hessenberg = new Hessenberg(new ActionMatrix(plan.scheme(0), evaluator));
    }
    return hessenberg;
  }

  private PivotingPath pivotingPath() {
    if (pivotingPath == null) {
      pivotingPath = new PivotingPath(evaluator, hessenberg());
    }
    return pivotingPath;
  }

  private CarefulPath carefulPath() {
    if (carefulPath == null) {
      carefulPath = new CarefulPath(evaluator, hessenberg());
    }
    return carefulPath;
  }
}
