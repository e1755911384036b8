package dev.staircase.solver.real;

import dev.staircase.solver.plan.Evaluator;
import dev.staircase.solver.plan.FixedPivots;

/** The fastest path, all straight-line code but for the isolation of roots. */
public final class FixedPath {
  /** In place of a count of roots. */
  public static final int DECLINED = -1;

  final Uncertainty uncertainty;

  private final Evaluator evaluator;
  private final FixedPivots shape;
  private final Brackets brackets;
  private final Polisher polisher;
  private final double[] mirror;
  private final double[] values;
  private final double[] reduced;
  private final double[][] actions;
  private final double[][] estimates;
  private final double[][] points;

  public FixedPath(Evaluator evaluator, FixedPivots shape) {
    this.evaluator = evaluator;
    this.shape = shape;
    brackets = new Brackets(shape.degree);
    uncertainty =
        new Uncertainty(
            new Isolation(evaluator.formulas, shape.degree, shape.action.squared),
            new SpareRun(evaluator, shape),
            evaluator.plan.parameterCount,
            shape.bounded);
    polisher = new Polisher(evaluator);
    values = new double[2 * evaluator.plan.equationCount];
    mirror = evaluator.plan.mirror();
    reduced = new double[shape.resultCount];
    actions = new double[shape.degree][1];
    estimates = new double[shape.degree][evaluator.plan.variableCount];
    points = new double[shape.degree][evaluator.plan.variableCount];
  }

  /** The number of real roots, or {@link #DECLINED}. */
  public int solve(double[] parameters, double[] roots) {
    eliminate(parameters);
    if (!uncertainty.isolate(parameters, brackets)) {
      return DECLINED;
    }
    // Step by step for all roots, since each step alone would leave the processor waiting.
    int found = brackets.count;
    for (int r = 0; r < found; r++) {
      actions[r][0] = brackets.starts[r];
    }
    for (int step = 0; step < shape.refinements; step++) {
      for (int r = 0; r < found; r++) {
        evaluator.refine(reduced, actions[r]);
      }
    }
    for (int r = 0; r < found; r++) {
      evaluator.estimate(reduced, actions[r], estimates[r]);
    }
    for (int r = 0; r < found; r++) {
      evaluator.improve(parameters, estimates[r], points[r]);
    }
    int count = 0;
    for (int r = 0; r < found; r++) {
      evaluator.evaluate(parameters, points[r], values);
      if (!accepts(estimates[r], points[r], values, brackets, r)
          && !retry(parameters, reduced, brackets, r, points[r])) {
        return DECLINED;
      }
      count = append(points[r], roots, count);
    }
    return count;
  }

  private void eliminate(double[] parameters) {
    int length = shape.degree + 1;
    evaluator.eliminate(parameters, reduced);
    System.arraycopy(reduced, 0, brackets.polynomial, 0, length);
    if (shape.bounded) {
      System.arraycopy(reduced, length, brackets.witness, 0, length);
    } else {
      uncertainty.sample(parameters, 0, brackets.witness);
    }
  }

  private static final class SpareRun implements Elimination {
    private final Evaluator evaluator;
    private final double[] reduced;

    SpareRun(Evaluator evaluator, FixedPivots shape) {
      this.evaluator = evaluator;
      reduced = new double[shape.resultCount];
    }

    @Override
    public void findPolynomial(double[] parameters, double[] polynomial) {
      evaluator.eliminate(parameters, reduced);
      System.arraycopy(reduced, 0, polynomial, 0, polynomial.length);
    }
  }

  /** Whether a step ended at the wanted root, given the values of the equations there. */
  boolean accepts(double[] from, double[] point, double[] evaluated, Brackets intervals, int root) {
    return Polisher.accepts(from, point, evaluated)
        && intervals.holds(root, shape.action.at(point));
  }

  int append(double[] point, double[] roots, int count) {
    return shape.action.append(point, mirror, roots, count);
  }

  /** The fixed number of steps for one root alone. */
  boolean locate(double[] parameters, double[] rows, Brackets intervals, int root, double[] point) {
    actions[root][0] = intervals.starts[root];
    for (int step = 0; step < shape.refinements; step++) {
      evaluator.refine(rows, actions[root]);
    }
    evaluator.estimate(rows, actions[root], estimates[root]);
    evaluator.improve(parameters, estimates[root], point);
    evaluator.evaluate(parameters, point, values);
    return accepts(estimates[root], point, values, intervals, root);
  }

  /** Looks for a root with more patience, where the fixed number of steps did not reach it. */
  boolean retry(double[] parameters, double[] rows, Brackets intervals, int root, double[] point) {
    actions[root][0] = intervals.sharpen(root);
    evaluator.estimate(rows, actions[root], point);
    return polisher.polish(parameters, point) && intervals.holds(root, shape.action.at(point));
  }
}
