package dev.staircase.solver.complex;

import static dev.staircase.solver.eliminate.ComplexVectors.norm;
import static dev.staircase.solver.eliminate.ComplexVectors.size;

import dev.staircase.solver.eliminate.ComplexVectors;
import dev.staircase.solver.plan.Formula;
import dev.staircase.solver.plan.Residuals;
import dev.staircase.solver.plan.TemplatePlan;

/**
 * Newton's method in complex numbers. Of more equations than unknowns, pivoting picks the best
 * square part at every step. Each coordinate is judged by itself, so its unit does not matter.
 */
final class ComplexNewton {
  /** Half, so that the same point passes when its residual is rounded in another order. */
  static final double TOLERANCE = Residuals.TOLERANCE / 2;

  /** A root that is only counted needs no shorter step than this, for its size. */
  static final double ROUGH = 1e-7;

  private static final double EPSILON = 0x1p-52;

  /** A coordinate that is known this closely, for its size, is not worth another step. */
  private static final double SHARP = 1e-11;

  private static final double REACH = 1e-10;
  private static final double JACOBIAN_SHAKE = 0x1p-44;

  /** Complex; set by the caller. */
  final double[] parameters;

  /** Whether steps are computed in wide numbers. Noise is then that of the parameters alone. */
  boolean widely;

  /** Of the point of the prepared step. */
  double residual;

  private final ComplexTape tape;
  private final WideStep wide;
  private final double[] weights;
  private final double[] noises;
  private final double[] shakenPoint;
  private final double[] unshaken;
  private final int unknowns;
  private final boolean normwise;

  /** The Jacobian, the values of the equations, and a sample of their rounding errors. */
  private final double[][] rows;

  private boolean solvable;

  /** Whether an equation has next to no terms at the point, and whether it gets an error anyway. */
  private boolean vanishing;

  private boolean probing;

  /** While probing the origin: the length to which its noise is a rounding error. */
  private double standInNorm;

  /** The errors of the equations at the last point at which they were not kept. */
  private final double[] fixedErrors;

  private boolean responding;

  ComplexNewton(TemplatePlan plan) {
    tape = new ComplexTape(plan.tape(Formula.LINEARIZE));
    wide = new WideStep(plan);
    weights = new double[plan.equationCount];
    fixedErrors = new double[plan.equationCount];
    noises = new double[plan.variableCount];
    shakenPoint = new double[2 * plan.variableCount];
    unshaken = new double[2 * plan.parameterCount];
    unknowns = plan.variableCount;
    normwise = plan.isNormwise();
    parameters = new double[2 * plan.parameterCount];
    rows = new double[plan.equationCount][2 * unknowns + 4];
  }

  void useParameters(double[] real) {
    for (int i = 0; i < real.length; i++) {
      parameters[2 * i] = real[i];
      parameters[2 * i + 1] = 0;
    }
  }

  /**
   * Moves the point to a root, and tells whether it passes the residual check there. If so, the
   * step from that point is prepared.
   *
   * @param roughly whether a few digits are enough for a root that is clearly not real
   */
  boolean polish(double[] point, int steps, boolean roughly) {
    boolean passedBefore = false;
    for (int step = 0; step <= steps; step++) {
      linearize(point);
      boolean passes = residual <= TOLERANCE;
      boolean converged = !widely && (passedBefore || residual <= 4 * EPSILON);
      if (passes && (isKnownTo(SHARP, point) || converged || step == steps)) {
        return true;
      }
      if (roughly && residual <= ROUGH && isKnownTo(ROUGH, point) && isClearlyComplex(point)) {
        return true;
      }
      passedBefore = passes;
      if (!Double.isFinite(advance(point))) {
        return passes && !solvable;
      }
      if (!passes && step % 4 == 2) {
        flushNoise(point);
      }
    }
    return false;
  }

  private boolean isKnownTo(double fraction, double[] point) {
    for (int j = 0; j < unknowns; j++) {
      if (!(step(j) <= fraction * size(point, j)
          || (step(j) <= 4 * noise(j) && isNegligible(noise(j), point)))) {
        return false;
      }
    }
    return true;
  }

  boolean isClearlyComplex(double[] point) {
    for (int j = 0; j < unknowns; j++) {
      if (Math.abs(point[2 * j + 1]) > 1e-3 * Math.abs(point[2 * j])
          && Math.abs(point[2 * j + 1]) > 1e4 * (step(j) + noise(j))) {
        return true;
      }
    }
    return false;
  }

  /** An equation whose terms all vanish at the root is only satisfied by exact zeros. */
  private void flushNoise(double[] point) {
    double bound = 1e-14 * norm(point);
    for (int j = 0; j < unknowns; j++) {
      if (size(point, j) <= bound && size(point, j) <= 16 * (noise(j) + step(j))) {
        point[2 * j] = 0;
        point[2 * j + 1] = 0;
      }
    }
  }

  /** How far the prepared step moves a coordinate. */
  double step(int unknown) {
    return solvable ? size(rows[unknown], unknowns) : Double.POSITIVE_INFINITY;
  }

  /** How far rounding errors move a coordinate of the root, at the point of the prepared step. */
  double noise(int unknown) {
    return solvable ? EPSILON * size(rows[unknown], unknowns + 1) : Double.POSITIVE_INFINITY;
  }

  /**
   * Prepares a step whose noise is the Jacobian's response to errors that are never zero.
   *
   * @param keepsErrors whether they are those of the last point, so that the two responses compare
   */
  void respond(double[] point, boolean keepsErrors) {
    probing = true;
    responding = keepsErrors;
    linearize(point);
    probing = false;
    responding = false;
  }

  /** Moves the point by a multiple of that noise. */
  void displace(double[] point, double multiple) {
    for (int part = 0; part < point.length; part++) {
      point[part] += multiple * EPSILON * rows[part / 2][2 * unknowns + 2 + part % 2];
    }
  }

  /** Prepares the step from a point, and returns the point's residual. */
  double linearize(double[] point) {
    tape.run(parameters, point);
    tape.runMagnitudes();
    return prepare(point);
  }

  /** The same for a point so near the last that its equations have terms of the same sizes. */
  double linearizeNearby(double[] point) {
    tape.run(parameters, point);
    return prepare(point);
  }

  private double prepare(double[] point) {
    int equations = rows.length;
    // Keeps an equation whose terms all vanish from outweighing the others without bound.
    double reach = REACH * (norm(point) + standInNorm) + 1e-100;
    residual = 0;
    vanishing = false;
    for (int i = 0; i < equations; i++) {
      double[] row = rows[i];
      double gradient = 0;
      for (int j = 0; j < unknowns; j++) {
        tape.copy(2 * equations + i * unknowns + j, row, j);
        gradient += size(row, j);
      }
      tape.copy(i, row, unknowns);
      double magnitude = tape.realPart(equations + i);
      double relative = size(row, unknowns) / (magnitude + Double.MIN_VALUE);
      residual = Math.max(residual, Double.isFinite(magnitude) ? relative : Double.NaN);
      vanishing |= magnitude < reach * gradient;
      fixedErrors[i] = responding ? fixedErrors[i] : magnitude + reach * gradient;
      double error = responding || probing ? fixedErrors[i] : magnitude;
      row[2 * unknowns + 2] = error * Directions.real(i);
      row[2 * unknowns + 3] = error * Directions.imaginary(i);
      // Uneven, or symmetric equations would tie for a pivot, and the least shake change the noise.
      double weight =
          (1 + 0.1 * Directions.real(i)) / (magnitude + reach * gradient + Double.MIN_NORMAL);
      weights[i] = weight;
      for (int j = 0; j < row.length; j++) {
        row[j] *= weight;
      }
    }
    solvable =
        widely
            ? wide.prepare(parameters, point, weights, rows)
            : ComplexVectors.solve(rows, unknowns, unknowns + 2);
    return residual;
  }

  /**
   * Whether the Jacobian at a root is far enough from singular that the noise stays as it is, when
   * the parameters change in their last digits and the root by that noise and its step. Spoils the
   * prepared step.
   */
  boolean hasSteadyJacobian(double[] point) {
    linearize(point);
    double slack = 1e-10 * totalNoise();
    for (int j = 0; j < unknowns; j++) {
      noises[j] = noise(j);
    }
    System.arraycopy(parameters, 0, unshaken, 0, parameters.length);
    shake(unshaken, parameters, JACOBIAN_SHAKE, 0);
    shake(point, shakenPoint, widely ? 0 : JACOBIAN_SHAKE, parameters.length);
    // Just beside a curve the Jacobian is regular, and the step leads to where it is not.
    advance(shakenPoint);
    displace(shakenPoint, 8);
    linearize(shakenPoint);
    System.arraycopy(unshaken, 0, parameters, 0, parameters.length);
    boolean steady = Double.isFinite(slack);
    for (int j = 0; j < unknowns; j++) {
      steady &= Math.abs(noise(j) - noises[j]) <= 0.1 * noises[j] + slack;
    }
    return steady;
  }

  /**
   * An equation whose terms all vanish at the root adds no noise, and so could hide that the
   * Jacobian is singular. Spoils the prepared step.
   */
  boolean hidesSingularity(double[] point) {
    if (!vanishing) {
      return false;
    }
    boolean wasWide = widely;
    widely = false;
    probing = true;
    if (norm(point) == 0) {
      linearize(point);
      standInNorm = solvable ? totalNoise() / EPSILON : 0;
    }
    boolean steady = hasSteadyJacobian(point);
    standInNorm = 0;
    probing = false;
    widely = wasWide;
    return !steady;
  }

  private static void shake(double[] values, double[] shaken, double fraction, int firstDirection) {
    for (int i = 0; i < values.length; i++) {
      shaken[i] = values[i] * (1 + fraction * Directions.real(firstDirection + i));
    }
  }

  /** Whether rounding leaves most digits of each coordinate. */
  boolean isAccurate(double[] point) {
    for (int j = 0; j < unknowns; j++) {
      if (!(noise(j) <= 1e-8 * size(point, j) || isNegligible(noise(j), point))) {
        return false;
      }
    }
    return true;
  }

  /** A model's root counts as a whole, so a coordinate that symmetry makes zero needs no digit. */
  private boolean isNegligible(double error, double[] point) {
    return normwise && error <= SHARP * norm(point);
  }

  /** Whether the prepared step, and what is uncertain about it, are too short to matter. */
  boolean hasArrived(double[] point) {
    double length = norm(point);
    double total = 0;
    boolean each = solvable;
    for (int j = 0; j < unknowns; j++) {
      total += step(j);
      each &= step(j) + wide.blur(j) <= 1e-8 * size(point, j) + 1e-6 * noise(j) + 1e-26 * length;
    }
    return widely ? each : total <= ROUGH * length + 16 * totalNoise();
  }

  private double totalNoise() {
    double total = 0;
    for (int j = 0; j < unknowns; j++) {
      total += noise(j);
    }
    return total;
  }

  /** Takes the prepared step and returns its length, which is not finite if there is no step. */
  double advance(double[] point) {
    if (!solvable) {
      return Double.NaN;
    }
    double length = 0;
    for (int j = 0; j < unknowns; j++) {
      double change = size(rows[j], unknowns);
      point[2 * j] -= rows[j][2 * unknowns];
      point[2 * j + 1] -= rows[j][2 * unknowns + 1];
      if (size(point, j) < 1e-12 * change) {
        point[2 * j] = 0;
        point[2 * j + 1] = 0;
      }
      length = Math.max(length, change);
    }
    return length;
  }
}
