package dev.staircase.solver.real;

import dev.staircase.solver.plan.Evaluator;
import dev.staircase.solver.plan.FixedPivots;
import dev.staircase.solver.seam.FixedFormulas;
import org.jspecify.annotations.Nullable;

/** The fastest path, all straight-line code but for the isolation of roots. */
public final class FixedPath {
  /** In place of a count of roots. */
  public static final int DECLINED = -1;

  /** Products of values between this and its reciprocal stay far from overflow and underflow. */
  public static final double MODERATE = 0x1p60;

  /** A step that moves the action variable by less than this part began near the root. */
  private static final double NEAR = 1e-4;

  final Evaluator evaluator;
  final FixedPivots pivots;
  final Uncertainty uncertainty;
  final double zeroWidth;

  private final FixedFormulas formulas;
  private final FixedSteps steps;
  private final Brackets brackets;
  private final Polisher polisher;
  private final double[] mirror;
  private final double[] values;
  private final double[] reduced;
  private final double[][] actions;
  private final double[][] estimates;
  private final double[][] points;
  private @Nullable FixedPath next;

  public FixedPath(Evaluator evaluator, FixedPivots pivots, FixedFormulas formulas) {
    this.evaluator = evaluator;
    this.pivots = pivots;
    zeroWidth = Acceptance.zeroWidth(evaluator.plan);
    this.formulas = formulas;
    steps = new FixedSteps(pivots, formulas, evaluator);
    brackets = new Brackets(pivots.degree);
    uncertainty =
        new Uncertainty(
            formulas, pivots.degree, pivots.action, steps, evaluator.errors, pivots.bounded);
    polisher = new Polisher(evaluator);
    values = new double[2 * evaluator.plan.equationCount];
    mirror = evaluator.plan.mirror();
    reduced = new double[pivots.resultCount];
    actions = new double[pivots.degree][1];
    estimates = new double[pivots.degree][evaluator.plan.variableCount];
    points = new double[pivots.degree][2 * evaluator.plan.variableCount];
  }

  /** The number of real roots, or {@link #DECLINED} if no later elimination takes it either. */
  public int solve(double[] parameters, double[] roots) {
    eliminate(parameters);
    int count = uncertainty.isolate(parameters, brackets) ? locate(parameters, roots) : DECLINED;
    return count == DECLINED ? passOn(parameters, roots) : count;
  }

  /** Roots that crowd in one unknown, or a small pivot, seldom do so in another elimination. */
  public int passOn(double[] parameters, double[] roots) {
    if (next == null && pivots.next != null) {
      next = new FixedPath(evaluator, pivots.next, formulas.next());
    }
    return next == null ? DECLINED : next.solve(parameters, roots);
  }

  private void eliminate(double[] parameters) {
    int length = pivots.degree + 1;
    if (pivots.bounded) {
      steps.eliminate(parameters, reduced);
      System.arraycopy(reduced, length, brackets.witness, 0, length);
    } else {
      steps.eliminateTwice(
          parameters, reduced, uncertainty.shaken(parameters, 0), brackets.witness);
    }
    System.arraycopy(reduced, 0, brackets.polynomial, 0, length);
  }

  /** Step by step for all roots, since each step alone would leave the processor waiting. */
  private int locate(double[] parameters, double[] roots) {
    int found = brackets.count;
    for (int r = 0; r < found; r++) {
      actions[r][0] = brackets.starts[r];
    }
    for (int step = 0; step < pivots.refinements; step++) {
      for (int r = 0; r < found; r++) {
        steps.refine(reduced, actions[r]);
      }
    }
    for (int r = 0; r < found; r++) {
      steps.estimate(reduced, actions[r], estimates[r]);
    }
    for (int r = 0; r < found; r++) {
      evaluator.correct(parameters, estimates[r], points[r]);
    }
    int count = 0;
    for (int r = 0; r < found; r++) {
      double[] point = points[r];
      evaluator.evaluate(parameters, point, values);
      boolean stands =
          Acceptance.isRoot(estimates[r], point, values, zeroWidth) && belongs(point, brackets, r);
      if (!stands
          && !polishes(parameters, estimates[r], point, brackets, r)
          && !restarts(parameters, reduced, point, brackets, r)) {
        return DECLINED;
      }
      count = append(point, roots, count);
    }
    return count;
  }

  private boolean belongs(double[] point, Brackets intervals, int root) {
    return Acceptance.belongs(pivots.action.at(point), intervals, root);
  }

  public int append(double[] point, double[] roots, int count) {
    return pivots.action.append(point, mirror, roots, count);
  }

  /** Goes on from a step that was too long to show a sharp root, but seems to lead to it. */
  boolean polishes(
      double[] parameters, double[] from, double[] point, Brackets intervals, int root) {
    double action = pivots.action.at(point);
    return Math.abs(action - pivots.action.at(from)) < NEAR * Math.abs(action)
        && Acceptance.isWithin(action, intervals, root)
        && polisher.polish(parameters, point)
        && belongs(point, intervals, root);
  }

  /** Looks for a root with more patience, where the fixed number of steps did not come near. */
  boolean restarts(
      double[] parameters, double[] eliminated, double[] point, Brackets intervals, int root) {
    actions[root][0] = intervals.sharpen(root);
    steps.estimate(eliminated, actions[root], point);
    return polisher.polish(parameters, point) && belongs(point, intervals, root);
  }
}
