package dev.staircase.solver;

import static dev.staircase.solver.FastPath.DECLINED;

import dev.staircase.control.Watchdog;
import java.util.Arrays;

/**
 * The fast path for many instances side by side, with the same checks. The real eigenvalues, and
 * the few roots that need polishing, are still found one instance at a time.
 */
final class LanePath {
  /** Larger templates do not fit the cache once each cell is a row of lanes. */
  private static final int MOST_CELLS = 3000;

  private final SolverPlan plan;
  private final FastPath scalar;
  private final int width;
  private final double[][] parameters;
  private final LaneElimination[] eliminations;
  private final double[][] reduced;
  private final double[] weakness;
  private final LaneActionMatrix matrix;
  private final double[] eigenvalue;
  private final LaneTape recovery;
  private final LaneTape residuals;
  private final LaneTape newtonStep;
  private final RealRoots realRoots;
  private final double[] polynomial;
  private final double[] point;
  private final double[] oneReduced;
  private final double[] oneEigenvalue = new double[1];

  // What is known of each lane's instance.
  private final int[] counts;
  private final double[][] eigenvalues;
  private final double[] margins;
  private final double[] floors;
  private final double[] firstSizes;
  private final double[][] roots;

  LanePath(SolverPlan plan, FastPath scalar, Lanes lanes) {
    this.plan = plan;
    this.scalar = scalar;
    width = lanes.width();
    Scheme scheme = plan.schemes[0];
    parameters = new double[plan.parameterCount][width];
    eliminations = new LaneElimination[scheme.templates.length];
    double[][] derived = new double[scheme.last.coefficients.secondInputs][];
    for (int i = 0; i < eliminations.length; i++) {
      Template template = scheme.templates[i];
      eliminations[i] = new LaneElimination(lanes, template, parameters, derived);
      if (i + 1 < eliminations.length) {
        double[][] results = eliminations[i].reduced;
        System.arraycopy(results, 0, derived, template.coefficients.secondInputs, results.length);
      }
    }
    reduced = eliminations[eliminations.length - 1].reduced;
    weakness = new double[width];
    matrix = new LaneActionMatrix(lanes, scheme, reduced);
    eigenvalue = new double[width];
    recovery = new LaneTape(lanes, plan.recovery, reduced, new double[][] {eigenvalue});
    residuals = new LaneTape(lanes, plan.residuals, parameters, recovery.outputs);
    newtonStep = new LaneTape(lanes, plan.newtonStep, parameters, recovery.outputs);
    realRoots = new RealRoots(plan.solutionCount);
    polynomial = new double[plan.solutionCount + 1];
    point = new double[plan.variableCount];
    oneReduced = new double[reduced.length];
    counts = new int[width];
    eigenvalues = new double[width][plan.solutionCount];
    margins = new double[width];
    floors = new double[width];
    firstSizes = new double[width];
    roots = new double[width][plan.solutionCount * plan.variableCount];
  }

  static boolean suits(SolverPlan plan) {
    int cells = 0;
    for (Template template : plan.schemes[0].templates) {
      cells += template.rowCount() * template.width();
    }
    return plan.hasFastPath() && cells <= MOST_CELLS;
  }

  /** Sets the count of each row, which is {@link FastPath#DECLINED} where it is still unsolved. */
  void solve(
      TemplateSolver formulas, double[][] parameterRows, double[][] rootRows, int[] results) {
    int first = 0;
    // All lanes cost the same whether they are used or not, so a few last rows are left.
    for (; parameterRows.length - first > width / 3; first += width) {
      Watchdog.poll();
      int used = Math.min(width, parameterRows.length - first);
      load(parameterRows, first, used);
      findEigenvalues(formulas, used);
      int rounds = 0;
      do {
        findRoots(formulas, parameterRows, first, used, rounds++);
      } while (2 * lanesWithMoreThan(rounds, used) > width);
      for (int lane = 0; lane < used; lane++) {
        findRemainingRoots(formulas, parameterRows[first + lane], lane, rounds);
        results[first + lane] = counts[lane];
        RootOrder.copySorted(roots[lane], counts[lane], point.length, rootRows[first + lane]);
      }
    }
    Arrays.fill(results, Math.min(first, parameterRows.length), parameterRows.length, DECLINED);
  }

  private void load(double[][] parameterRows, int first, int used) {
    for (int lane = 0; lane < used; lane++) {
      double[] row = parameterRows[first + lane];
      counts[lane] = Inputs.areModerate(row) ? 0 : DECLINED;
      for (int i = 0; i < parameters.length; i++) {
        parameters[i][lane] = row[i];
      }
    }
  }

  private int lanesWithMoreThan(int roots, int used) {
    int lanes = 0;
    for (int lane = 0; lane < used; lane++) {
      lanes += counts[lane] > roots ? 1 : 0;
    }
    return lanes;
  }

  private void findEigenvalues(TemplateSolver formulas, int used) {
    Arrays.fill(weakness, 0);
    for (LaneElimination elimination : eliminations) {
      elimination.reduce(weakness);
    }
    matrix.computePolynomials();

    for (int lane = 0; lane < used; lane++) {
      int count = 0;
      if (counts[lane] == 0
          && weakness[lane] * Elimination.WEAKEST_PIVOT < 1 / Elimination.WEAKEST_PIVOT) {
        matrix.copyPolynomial(lane, polynomial);
        count = realRoots.find(formulas, polynomial);
        System.arraycopy(realRoots.values, 0, eigenvalues[lane], 0, plan.solutionCount);
        margins[lane] = realRoots.margin();
        floors[lane] = realRoots.floor();
      }
      counts[lane] = count > 0 ? count : DECLINED;
    }
  }

  /** Finds root r of each lane that has one. */
  private void findRoots(
      TemplateSolver formulas, double[][] parameterRows, int first, int used, int r) {
    for (int lane = 0; lane < used; lane++) {
      eigenvalue[lane] = eigenvalues[lane][r];
    }
    recovery.run();
    residuals.run();
    if (r == 0) {
      newtonStep.run();
    }
    double[] conditions = newtonStep.outputs[point.length];
    for (int lane = 0; lane < used; lane++) {
      if (r < counts[lane]) {
        for (int j = 0; j < point.length; j++) {
          point[j] = recovery.outputs[j][lane];
        }
        firstSizes[lane] = r == 0 ? FastPath.sizeOf(point) : firstSizes[lane];
        if (conditions[lane] < FastPath.WORST_CONDITION) {
          keep(formulas, parameterRows[first + lane], lane, r, passes(lane));
        } else {
          counts[lane] = DECLINED;
        }
      }
    }
  }

  /** Roots that most lanes do not have are cheaper one at a time. */
  private void findRemainingRoots(TemplateSolver formulas, double[] instance, int lane, int from) {
    for (int i = 0; i < reduced.length && from < counts[lane]; i++) {
      oneReduced[i] = reduced[i][lane];
    }
    for (int r = from; r < counts[lane]; r++) {
      oneEigenvalue[0] = eigenvalues[lane][r];
      formulas.recoverUnknowns(oneReduced, oneEigenvalue, point);
      keep(formulas, instance, lane, r, scalar.passes(formulas, instance, point));
    }
  }

  /** Keeps the point as root r, after polishing it if need be, or else declines the lane. */
  private void keep(TemplateSolver formulas, double[] instance, int lane, int r, boolean passes) {
    boolean exact =
        passes && FastPath.sizeOf(point) <= FastPath.SUSPICIOUS_GROWTH * firstSizes[lane];
    if (!exact && !polish(formulas, instance, lane, r)) {
      counts[lane] = DECLINED;
    }
    for (int j = 0; j < point.length; j++) {
      roots[lane][r * point.length + j] = point[j];
    }
  }

  private boolean passes(int lane) {
    double[][] values = residuals.outputs;
    for (int i = 0; i < plan.equationCount; i++) {
      if (!FastPath.isSmall(values[i][lane], values[plan.equationCount + i][lane])) {
        return false;
      }
    }
    return true;
  }

  private boolean polish(TemplateSolver formulas, double[] instance, int lane, int r) {
    if (!scalar.polish(formulas, instance, point)) {
      return false;
    }
    matrix.copyPolynomial(lane, polynomial);
    double action = scalar.actionAt(point);
    return FastPath.isNearest(action, eigenvalues[lane], r, counts[lane])
        && FastPath.neededMargin(polynomial, action, floors[lane]) < margins[lane];
  }
}
