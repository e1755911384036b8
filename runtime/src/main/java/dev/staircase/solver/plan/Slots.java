package dev.staircase.solver.plan;

/**
 * The lists of places in a model's array of values. In a list of pairs each value is followed by
 * its size: what it would change by, for each unit of relative change in its terms.
 */
public enum Slots {
  PARAMETERS,
  /** Arbitrary numbers that choose coordinates. A second choice covers the first's blind spot. */
  CHART,
  /** Signs that stand for absolute values. The system is solved for each choice of them. */
  SWITCHES,
  /** Functions of the parameters that must have a value. */
  DEFINED,
  /** Pairs that the parameters must make zero. */
  GIVEN,
  /** Pairs that the lowering divides by. */
  PIVOTS,
  /** The parameters of the polynomial system. */
  COEFFICIENTS,
  /**
   * A root of the polynomial system, followed by the size of its largest coordinate; or the point
   * that a closed form has found.
   */
  ROOT,
  /** Signs, each choice of which leads from one root to another point. */
  BRANCHES,
  /**
   * Pairs that are negative where a root stands for no point of the model; or all conditions at the
   * point of a closed form.
   */
  SIGNS,
  /** Pairs of conditions that need no more than the root, which spare a hopeless point's polish. */
  EARLY,
  /** The point that a root stands for. */
  RECOVERED,
  /** A point of the model: the declared unknowns, then any Lagrange multipliers. */
  POINT,
  /** Those places of the point that hold angles. */
  ANGLES,
  /** Pairs that are zero at a solution. */
  EQUATIONS,
  /** Pairs that are above zero at a solution. */
  POSITIVE,
  /** Pairs that are not below zero at a solution. */
  NOT_NEGATIVE,
  /** Pairs that are not zero at a solution. */
  NOT_ZERO,
  /** One place, or none. */
  OBJECTIVE,
  /** Row by row: the equations, then those of {@link #NOT_NEGATIVE}. */
  JACOBIAN,
  /** The size of each of the {@link #COEFFICIENTS}. */
  COEFFICIENT_SIZES,
  /** For each of the {@link #ANGLES}, the factor that turns it into radians. */
  UNITS,
  /** Those of the {@link #ANGLES} that count in every turn within their bounds. */
  TURNING,
  /** The lower and the upper bound of each. */
  BOUNDS,
  /** Pairs that are zero at a solution which may be one of infinitely many. */
  DOUBTS,
  /** Pairs of those of {@link #RECOVERED} that may lose their digits on the way from the root. */
  CANCELLING,
  /** Those of the {@link #PARAMETERS} that are entries of a rotation, and so rounded as 1 is. */
  ROTATIONS,
  /** Pairs of how far the operand of a function was moved into its range. */
  CLAMPED,
  /**
   * For a closed form, the drift of each of the last {@link #PARAMETERS}, which earlier stages
   * found.
   */
  PARAMETER_DRIFTS,
  /** The drift of each of {@link #RECOVERED}. */
  DRIFTS,
  /** The pairs of {@link #EQUATIONS}, as they follow from the roots of the steps. */
  CHECKS,
  /** Those of {@link #SIGNS}, at their end, that are denominators. */
  POLES,
  /** The axes of a loop of six joints, and the motion that closes it. */
  GEOMETRY,
  /** For each joint: its cosine, its sine and their drift; or its length twice, and its drift. */
  JOINTS
}
