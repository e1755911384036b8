package dev.staircase.solver.model;

import dev.staircase.solver.RealSolver;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.Slots;

/** A point that is evaluated and polished on the model as written. */
final class CandidateSolution {
  /** A residual below this is rounding, which a step would only stir. */
  static final double POLISHED = 4e-15;

  /** A residual below this is worth a step only where the last digits decide something. */
  static final double NEARLY_POLISHED = 1e-13;

  /** No error of a polished point reaches this far, for its size, nor that of a double root. */
  static final double BLUR = 1e-6;

  /** A coordinate this small beside the largest may be a zero with noise on it. */
  static final double NEGLIGIBLE = 1e-13;

  /** A point that moves further may have been drawn to another solution than its own. */
  static final double STRAY = 1e-4;

  /** Surplus equations can hold no better than the parameters obey their relations. */
  private static final double DEFECT_FACTOR = 100;

  private static final int MOST_STEPS = 8;

  final double[] point;
  final Turns turns;
  final int declared;

  private final ModelCase formulas;
  private final double[] values;
  private final NewtonStep newton;
  private final double[] start;
  private final double[] best;
  private final double[] radians;
  private final int[] pointSlots;
  private final int[] equations;
  private final int[] objective;

  /** The pairs of all conditions. */
  private final int[] conditions;

  /** The coordinates that they depend on. */
  final boolean[] involved;

  private double tolerance = RealSolver.TOLERANCE;
  private double reach;
  private boolean strayed;
  private boolean moved;

  CandidateSolution(ModelCase formulas, double[] values) {
    this.formulas = formulas;
    this.values = values;
    ModelTables tables = formulas.tables;
    declared = tables.variableCount();
    pointSlots = tables.slots(Slots.POINT);
    equations = tables.slots(Slots.EQUATIONS);
    conditions = Conditions.pairsOf(tables);
    involved = tables.coordinatesIn(conditions);
    objective = tables.slots(Slots.OBJECTIVE);
    newton =
        new NewtonStep(
            equations,
            tables.slots(Slots.NOT_NEGATIVE),
            tables.slots(Slots.JACOBIAN),
            pointSlots.length);
    turns = new Turns(tables);
    point = new double[pointSlots.length];
    start = new double[point.length];
    best = new double[point.length];
    radians = new double[point.length];
    for (int j = 0; j < point.length; j++) {
      radians[j] = Turns.radian(turns.periods[j]);
    }
  }

  /** Takes the fraction by which the parameters miss their relations. */
  void allowFor(double defect) {
    tolerance = Math.max(RealSolver.TOLERANCE, DEFECT_FACTOR * defect);
  }

  /** Evaluates the model at the point, and returns the residual, or the bound on its rounding. */
  double evaluate() {
    int leadingBits = 0;
    double[] wraps = turns.wraps;
    for (int j = 0; j < point.length; j++) {
      if (wraps[j] != 0) {
        point[j] = Turns.principal(point[j], wraps[j]);
      }
      values[pointSlots[j]] = point[j];
      // Integers have a maximum without a branch, which here would be a guess.
      double size = j >= declared ? 0 : radians[j] != 0 ? radians[j] : Math.abs(point[j]);
      leadingBits = Math.max(leadingBits, (int) (Double.doubleToRawLongBits(size) >>> 32));
    }
    reach = Double.longBitsToDouble((long) leadingBits << 32);
    formulas.evaluate(values);
    return largestFraction(equations, POLISHED);
  }

  /** Evaluates the model a step away from the point, with no angle brought back into its turn. */
  void evaluateBeside(double[] step) {
    for (int j = 0; j < point.length; j++) {
      values[pointSlots[j]] = point[j] - step[j];
    }
    formulas.evaluate(values);
  }

  /** The largest of some values, each as a fraction of its size; infinite if one has no value. */
  double largestFraction(int[] pairs, double floor) {
    double largest = floor;
    for (int i = 0; i < pairs.length; i += 2) {
      double value = Math.abs(values[pairs[i]]);
      double size = values[pairs[i + 1]];
      if (!(value <= Double.MAX_VALUE && size <= Double.MAX_VALUE)) {
        return Double.POSITIVE_INFINITY;
      }
      if (value > largest * size) {
        largest = value / size;
      }
    }
    return largest;
  }

  boolean holds() {
    return evaluate() <= tolerance;
  }

  /** Takes Newton's steps while they help, and tells whether the equations then hold. */
  boolean polish(boolean isSimple) {
    strayed = false;
    moved = false;
    double residual = evaluate();
    if (residual > POLISHED
        && (residual > NEARLY_POLISHED || !isSimple || hasTie() || isDelicate(false))) {
      residual = iterate(residual);
      moved = true;
    }
    return dropNoise(residual, isSimple ? NEGLIGIBLE : BLUR) <= tolerance;
  }

  /** Likewise, for a point on or beside a curve, where only some directions are fixed. */
  boolean polishAcrossCurve() {
    newton.leastPivot = BLUR;
    boolean holds = polish(false);
    newton.leastPivot = 0;
    return holds || polish(false);
  }

  /** Whether a coordinate, or one that a condition involves, is close to zero or to a half turn. */
  boolean isDelicate(boolean inConditions) {
    boolean delicate = false;
    for (int j = 0; j < (inConditions ? point.length : declared); j++) {
      if (!inConditions || involved[j]) {
        delicate |= Math.abs(point[j]) < BLUR * reach || isNearHalfTurn(point[j], turns.wraps[j]);
      }
    }
    return delicate;
  }

  /** On its negative side, where it would change sign. */
  static boolean isNearHalfTurn(double angle, double period) {
    return period != 0 && angle < (BLUR - 0.5) * period;
  }

  /** Whether a condition is close to its edge. */
  boolean hasTie() {
    boolean tie = false;
    for (int i = 0; i < conditions.length; i += 2) {
      tie |= Math.abs(values[conditions[i]]) <= BLUR * values[conditions[i + 1]];
    }
    return tie;
  }

  /** A sample of the point's error, if each equation is off by this fraction of its size. */
  double[] error(double fraction, int sample) {
    formulas.differentiate(values);
    return newton.error(values, fraction, sample);
  }

  /** Moves the point onto the edges of some closed conditions, if the equations hold there too. */
  boolean moveToEdges(boolean[] edges) {
    System.arraycopy(point, 0, best, 0, point.length);
    double way = STRAY * reach;
    for (int step = 0; step < 2; step++) {
      formulas.differentiate(values);
      newton.take(values, point, 0, edges);
      evaluate();
    }
    // At the origin no way is short for the point's size.
    boolean arrived = holds() && (reach == 0 || isNear(best, way));
    if (!arrived) {
      moveTo(best);
    }
    return arrived;
  }

  /** Newton's, from where the model was evaluated last. */
  void step() {
    formulas.differentiate(values);
    newton.take(values, point, 0, null);
  }

  private double iterate(double first) {
    System.arraycopy(point, 0, start, 0, point.length);
    System.arraycopy(point, 0, best, 0, point.length);
    double least = first;
    boolean atBest = true;
    for (int step = 0; step < MOST_STEPS && least > POLISHED; step++) {
      step();
      double residual = evaluate();
      atBest = residual < least;
      if (atBest) {
        least = residual;
        System.arraycopy(point, 0, best, 0, point.length);
      } else if (least <= tolerance || residual == Double.POSITIVE_INFINITY) {
        break;
      }
    }
    if (!atBest) {
      moveTo(best);
    }
    strayed = !isNear(start, STRAY * reach);
    return least;
  }

  /** Makes tiny coordinates zero if the equations hold there, so that conditions see no noise. */
  private double dropNoise(double residual, double fraction) {
    boolean any = false;
    for (int j = 0; j < point.length; j++) {
      best[j] = point[j];
      if (point[j] != 0 && Math.abs(point[j]) < fraction * (radians[j] != 0 ? radians[j] : reach)) {
        point[j] = 0;
        any = true;
      }
    }
    if (!any) {
      return residual;
    }
    double cleaned = evaluate();
    if (cleaned <= residual) {
      moved = true;
      return cleaned;
    }
    moveTo(best);
    return residual;
  }

  void moveTo(double[] other) {
    System.arraycopy(other, 0, point, 0, point.length);
    evaluate();
  }

  /** Whether the last polishing moved the point at all. */
  boolean hasMoved() {
    return moved;
  }

  /** Whether the rounding of the equations leaves the point its leading digits. */
  boolean isSharp() {
    return isFixedWithin(STRAY);
  }

  /** Whether the equations fix the point well, so that it is no multiple root and on no curve. */
  boolean isRegular() {
    evaluate();
    return isFixedWithin(1e-9);
  }

  /** A coordinate that no equation fixes has no step, and so would seem to have no error. */
  private boolean isFixedWithin(double fraction) {
    double[] error = error(POLISHED, 0);
    boolean fixed = newton.hasFullRank();
    for (int j = 0; j < declared; j++) {
      fixed &= Math.abs(error[j]) <= fraction * reach;
    }
    return fixed;
  }

  /** Whether the last polishing moved the point far. */
  boolean hasStrayed() {
    return strayed;
  }

  /** About the size of the largest declared coordinate, where the model was evaluated last. */
  double reach() {
    return reach;
  }

  boolean isNear(double[] other, double distance) {
    for (int j = 0; j < declared; j++) {
      if (!(Math.abs(towards(other, j)) <= distance)) {
        return false;
      }
    }
    return true;
  }

  /** The shortest way from one coordinate of the point to that of another. */
  double towards(double[] other, int j) {
    double way = other[j] - point[j];
    return turns.wraps[j] != 0 ? Turns.principal(way, turns.wraps[j]) : way;
  }

  double objective() {
    return objective.length == 0 ? 0 : values[objective[0]];
  }

  /** Multipliers occur linearly, so one step finds them, and a second with the right weights. */
  double residualWithBestMultipliers() {
    evaluate();
    for (int step = 0; step < 2 && declared < point.length; step++) {
      formulas.differentiate(values);
      newton.take(values, point, declared, null);
      evaluate();
    }
    return largestFraction(equations, 0);
  }
}
