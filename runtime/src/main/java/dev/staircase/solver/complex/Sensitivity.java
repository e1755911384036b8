package dev.staircase.solver.complex;

import static dev.staircase.solver.eliminate.ComplexVectors.distance;
import static dev.staircase.solver.eliminate.ComplexVectors.norm;
import static dev.staircase.solver.eliminate.ComplexVectors.size;

import dev.staircase.solver.plan.ParameterErrors;
import dev.staircase.solver.plan.TemplatePlan;
import java.util.Arrays;

/**
 * Finds the roots that are simple only by the errors of computed parameters: the halves of a double
 * root, a point of a curve, or a root from infinity. It takes Newton's step for parameters that are
 * moved by many times their errors, one way and the other. At a simple root these two steps are
 * opposite, and short beside the way to any other root.
 */
final class Sensitivity {
  /** Of the error bound of each parameter: 128 roundings. */
  private static final double SHAKE = 0x1p-46;

  /**
   * A root's box is for parameters that are as good as doubles. This is a blur's error in those.
   */
  private static final double BOXES_PER_BLUR = 16;

  private static final double SEPARATION = 4;

  /** Of a root's length. Past it, the way back could take a sign for certain that is not. */
  private static final double LONGEST_STEP = 1e-3;

  private final ParameterErrors errors;
  private final ComplexNewton newton;
  private final int unknowns;

  /** How far each coordinate of each root may be off. */
  private final double[][] reaches;

  private final boolean[] unsteady;
  private final double[][] removed;
  private final double[] centre;
  private final double[][] ends;

  Sensitivity(TemplatePlan plan, ParameterErrors errors, ComplexNewton newton) {
    this.errors = errors;
    this.newton = newton;
    unknowns = plan.variableCount;
    reaches = new double[plan.solutionCount][unknowns];
    unsteady = new boolean[plan.solutionCount];
    removed = new double[plan.solutionCount][2 * unknowns];
    centre = new double[2 * unknowns];
    ends = new double[2][2 * unknowns];
  }

  /** Such roots no longer count in the pool. Those that may be real stay, as singular ones. */
  void sift(double[] parameters, RootPool pool) {
    if (isPlainlySteady(pool)) {
      return;
    }
    for (int r = 0; r < pool.count(); r++) {
      unsteady[r] = !measure(parameters, pool.root(r), reaches[r]);
    }
    newton.useParameters(parameters);
    for (int r = 0; r < pool.count(); r++) {
      unsteady[r] |= meetsAnother(pool, r);
    }
    int real = 0;
    for (int r = pool.count() - 1; r >= 0; r--) {
      if (unsteady[r]) {
        if (mayBeReal(pool.root(r), reaches[r])) {
          System.arraycopy(pool.root(r), 0, removed[real++], 0, centre.length);
        }
        pool.remove(r);
      }
    }
    for (int r = 0; r < real; r++) {
      pool.keepRealPart(removed[r]);
    }
  }

  /** Whether the boxes stay small and apart when they grow as much as the errors do. */
  private boolean isPlainlySteady(RootPool pool) {
    boolean steady = true;
    for (int r = 0; r < pool.count() && steady; r++) {
      double longest = LONGEST_STEP * norm(pool.root(r));
      for (int j = 0; j < unknowns; j++) {
        reaches[r][j] = BOXES_PER_BLUR * errors.amplification * pool.radii(r)[j];
        steady &= reaches[r][j] < longest;
      }
    }
    for (int r = 0; r < pool.count() && steady; r++) {
      steady = !meetsAnother(pool, r);
    }
    // A parameter that is zero adds nothing to a box, however large its error is.
    return steady && errors.amplification < 1 / SHAKE;
  }

  /** Sets the reach of a root, and tells whether its steps are short and opposite. */
  private boolean measure(double[] parameters, double[] root, double[] reach) {
    System.arraycopy(root, 0, centre, 0, centre.length);
    newton.useParameters(parameters);
    newton.linearize(centre);
    newton.advance(centre);
    for (int side = 0; side < ends.length; side++) {
      for (int i = 0; i < parameters.length; i++) {
        newton.parameters[2 * i] = parameters[i] + (1 - 2 * side) * SHAKE * errors.move(0, i);
      }
      System.arraycopy(centre, 0, ends[side], 0, centre.length);
      newton.linearize(ends[side]);
      if (!Double.isFinite(newton.advance(ends[side]))) {
        Arrays.fill(reach, LONGEST_STEP * norm(root));
        return false;
      }
    }
    double bend = 0;
    for (int j = 0; j < unknowns; j++) {
      reach[j] = SEPARATION * distance(ends[0], ends[1], j) / 2;
    }
    for (int part = 0; part < centre.length; part++) {
      bend = Math.max(bend, Math.abs(ends[0][part] + ends[1][part] - 2 * centre[part]));
    }
    double length = distance(ends[0], ends[1]);
    return length <= LONGEST_STEP * Math.max(1, norm(root))
        && bend <= length / SEPARATION + 1e-9 * norm(root);
  }

  private boolean meetsAnother(RootPool pool, int r) {
    for (int other = 0; other < pool.count(); other++) {
      int j = 0;
      while (j < unknowns && other != r && mayAgree(pool.root(r), pool.root(other), j, r, other)) {
        j++;
      }
      if (j == unknowns) {
        return true;
      }
    }
    return false;
  }

  /** A root that may be anywhere must not cast doubt on those that it is far from. */
  private boolean mayAgree(double[] a, double[] b, int j, int ofA, int ofB) {
    double reach = Math.min(reaches[ofA][j] + reaches[ofB][j], 1e3 * reaches[ofA][j]);
    return distance(a, b, j) <= reach + 1e-14 * size(a, j);
  }

  private boolean mayBeReal(double[] root, double[] reach) {
    boolean real = true;
    for (int j = 0; j < unknowns; j++) {
      real &= Math.abs(root[2 * j + 1]) <= reach[j] + 1e-9 * norm(root);
    }
    return real;
  }
}
