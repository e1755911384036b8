package dev.staircase.solver.complex;

import static dev.staircase.solver.eliminate.ComplexVectors.distance;
import static dev.staircase.solver.eliminate.ComplexVectors.isReal;
import static dev.staircase.solver.eliminate.ComplexVectors.norm;
import static dev.staircase.solver.eliminate.ComplexVectors.size;

import dev.staircase.solver.plan.ParameterErrors;
import dev.staircase.solver.plan.TemplatePlan;

/**
 * Finds the roots that are simple only by the errors of computed parameters: the halves of a double
 * root, a point of a curve, or a root from infinity. It takes Newton's step for parameters that are
 * moved by many times their errors. At a simple root that step is short beside the way to any other
 * root, and the Jacobian stays as it is.
 */
final class Sensitivity {
  /** Of the error bound of each parameter: 128 roundings. */
  private static final double SHAKE = 0x1p-46;

  /** A root's noise is for one rounding of each parameter. This is the shake of a blur in those. */
  private static final double ROUNDINGS_PER_BLUR = SHAKE / ParameterErrors.BLUR_PER_SIZE / 0x1p-52;

  private static final double SEPARATION = 4;

  /** Of a root's length. Past it, the way back could take a sign for certain that is not. */
  private static final double LONGEST_STEP = 1e-3;

  /** Of a coordinate: a reach below this, with its safety, leaves the way back no doubt. */
  private static final double SHARP = 1e-5;

  private final ParameterErrors errors;
  private final ComplexNewton newton;
  private final int unknowns;

  /** How far each coordinate of each root may be off. */
  private final double[][] reaches;

  private final boolean[] unsteady;
  private final double[][] removed;
  private final double[] centre;
  private final double[] end;
  private final double[] responses;

  Sensitivity(TemplatePlan plan, ParameterErrors errors, ComplexNewton newton) {
    this.errors = errors;
    this.newton = newton;
    unknowns = plan.variableCount;
    reaches = new double[plan.solutionCount][unknowns];
    unsteady = new boolean[plan.solutionCount];
    removed = new double[plan.solutionCount][2 * unknowns];
    centre = new double[2 * unknowns];
    end = new double[2 * unknowns];
    responses = new double[unknowns];
  }

  /**
   * Such roots no longer count in the pool. Those that may be real stay, as singular ones. Tells
   * whether the real roots are known to many digits in each coordinate.
   */
  boolean sift(double[] parameters, RootPool pool) {
    for (int r = 0; r < pool.count(); r++) {
      unsteady[r] = !hasSmallBox(pool, r);
    }
    boolean any = false;
    // A box overstates the error, so a root that it leaves in doubt is measured.
    for (int r = 0; r < pool.count(); r++) {
      if (unsteady[r] || meetsAnother(pool, r)) {
        unsteady[r] = !measure(parameters, pool.root(r), reaches[r]);
        any = true;
      }
    }
    for (int r = 0; r < pool.count() && any; r++) {
      unsteady[r] |= meetsAnother(pool, r);
    }
    boolean sharp = true;
    for (int r = 0; r < pool.count(); r++) {
      for (int j = 0; j < unknowns && isReal(pool.root(r)); j++) {
        sharp &= reaches[r][j] <= SHARP * size(pool.root(r), j);
      }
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
    return sharp;
  }

  /**
   * Sets the reach of a root to its box, grown as much as the errors are, and tells if it is small.
   */
  private boolean hasSmallBox(RootPool pool, int r) {
    // A parameter that is zero adds nothing to a box, however large its error is.
    boolean small = errors.amplification < ParameterErrors.NOISY;
    double growth = SEPARATION * ROUNDINGS_PER_BLUR * errors.amplification;
    double longest = LONGEST_STEP * norm(pool.root(r));
    for (int j = 0; j < unknowns; j++) {
      reaches[r][j] = pool.radii(r)[j] + growth * pool.noises(r)[j];
      small &= reaches[r][j] < longest;
    }
    return small;
  }

  /** Whether one of some real roots is steady. It tells nothing of how close they are. */
  boolean isSteady(double[] parameters, double[] roots, int index) {
    for (int part = 0; part < centre.length; part++) {
      removed[0][part] = part % 2 == 0 ? roots[index * unknowns + part / 2] : 0;
    }
    return measure(parameters, removed[0], reaches[0]);
  }

  /** Sets the reach of a root, and tells whether its step is short and its Jacobian steady. */
  private boolean measure(double[] parameters, double[] root, double[] reach) {
    System.arraycopy(root, 0, centre, 0, centre.length);
    newton.useParameters(parameters);
    newton.respond(centre, false);
    double total = 0;
    for (int j = 0; j < unknowns; j++) {
      responses[j] = newton.noise(j);
      total += responses[j];
    }
    newton.advance(centre);
    for (int i = 0; i < parameters.length; i++) {
      newton.parameters[2 * i] = parameters[i] + SHAKE * errors.move(0, i);
    }
    System.arraycopy(centre, 0, end, 0, end.length);
    newton.respond(end, true);
    boolean steady =
        newton.advance(end) <= LONGEST_STEP * Math.max(1, norm(root)) && total < Double.MAX_VALUE;
    newton.respond(end, true);
    newton.useParameters(parameters);
    for (int j = 0; j < unknowns; j++) {
      double way = SEPARATION * distance(centre, end, j);
      reach[j] = Double.isNaN(way) ? LONGEST_STEP * norm(root) : way;
      steady &=
          Math.abs(newton.noise(j) - responses[j])
              <= responses[j] / SEPARATION + LONGEST_STEP * total;
    }
    return steady;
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
