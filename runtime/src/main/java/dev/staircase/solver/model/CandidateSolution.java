package dev.staircase.solver.model;

import dev.staircase.solver.RealSolver;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.Slots;
import java.util.Arrays;

/** A point that is polished on the model as written, and then judged by it. */
final class CandidateSolution {
  /** A residual below this is rounding, which a step would only stir. */
  static final double POLISHED = 4e-15;

  /** A residual below this is worth a step only where the last digits decide something. */
  static final double NEARLY_POLISHED = 1e-13;

  /** Within this fraction of its size, the two sides of a condition are equal. */
  private static final double TIE = 1e-14;

  /** The error of a simple solution may reach this far, and that of a multiple one this. */
  private static final double SIMPLE_BLUR = 1e-11;

  static final double MULTIPLE_BLUR = 1e-6;

  /** A coordinate this small beside the largest may be a zero with noise on it. */
  static final double NEGLIGIBLE = 1e-13;

  /** A point that moves further may have been drawn to another solution than its own. */
  static final double STRAY = 1e-4;

  /** Surplus equations can hold no better than the parameters obey their relations. */
  private static final double DEFECT_FACTOR = 100;

  private static final int MOST_STEPS = 8;

  final double[] point;

  private final ModelCase formulas;
  private final double[] values;
  private final NewtonStep newton;
  private final double[] start;
  private final double[] best;
  final boolean[] isAngle;
  private final int declared;
  private final int[] pointSlots;
  private final int[] equations;
  private final int[] positive;
  private final int[] notNegative;
  private final int[] notZero;
  private final int[] objective;
  private double tolerance = RealSolver.TOLERANCE;
  private double reach;
  private boolean simple;
  private boolean doubtful;

  CandidateSolution(ModelCase formulas, double[] values) {
    this.formulas = formulas;
    this.values = values;
    ModelTables tables = formulas.tables;
    declared = tables.variableCount();
    pointSlots = tables.slots(Slots.POINT);
    equations = tables.slots(Slots.EQUATIONS);
    positive = tables.slots(Slots.POSITIVE);
    notNegative = tables.slots(Slots.NOT_NEGATIVE);
    notZero = tables.slots(Slots.NOT_ZERO);
    objective = tables.slots(Slots.OBJECTIVE);
    newton =
        new NewtonStep(equations, notNegative, tables.slots(Slots.JACOBIAN), pointSlots.length);
    point = new double[pointSlots.length];
    start = new double[point.length];
    best = new double[point.length];
    isAngle = new boolean[point.length];
    int[] angles = tables.slots(Slots.ANGLES);
    Arrays.sort(angles);
    for (int j = 0; j < point.length; j++) {
      isAngle[j] = Arrays.binarySearch(angles, pointSlots[j]) >= 0;
    }
  }

  /** Takes the fraction by which the parameters miss their relations. */
  void allowFor(double defect) {
    tolerance = Math.max(RealSolver.TOLERANCE, DEFECT_FACTOR * defect);
  }

  /** Evaluates the model at the point, and returns the residual, or the bound on its rounding. */
  double evaluate() {
    int leadingBits = 0;
    for (int j = 0; j < point.length; j++) {
      if (isAngle[j]) {
        point[j] = principal(point[j]);
      }
      values[pointSlots[j]] = point[j];
      // Integers have a maximum without a branch, which here would be a guess.
      double size = j >= declared ? 0 : isAngle[j] ? 1 : Math.abs(point[j]);
      leadingBits = Math.max(leadingBits, (int) (Double.doubleToRawLongBits(size) >>> 32));
    }
    reach = Double.longBitsToDouble((long) leadingBits << 32);
    formulas.evaluate(values);
    return largestFraction(equations, POLISHED);
  }

  /** A half turn is positive, on whichever side rounding has left it. */
  static double principal(double angle) {
    double turned =
        Math.abs(angle) <= Math.PI ? angle : angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    return turned < -Math.PI + NEGLIGIBLE || turned > Math.PI ? Math.PI : turned;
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
    simple = isSimple;
    doubtful = false;
    double residual = evaluate();
    if (residual > POLISHED && (residual > NEARLY_POLISHED || isDelicate())) {
      residual = iterate(residual);
    }
    if (!(dropNoise(residual) <= tolerance)) {
      return false;
    }
    for (int i = 0; i < notNegative.length; i += 2) {
      double lack = -values[notNegative[i]];
      double size = values[notNegative[i + 1]];
      if (lack > TIE * size && lack < (simple ? SIMPLE_BLUR : MULTIPLE_BLUR) * size) {
        moveToEdge(i / 2);
      }
    }
    return true;
  }

  /** Whether the root is multiple, or a coordinate or a condition is close to zero. */
  private boolean isDelicate() {
    boolean delicate = !simple || hasTie(positive) || hasTie(notNegative) || hasTie(notZero);
    for (int j = 0; j < declared; j++) {
      delicate |= Math.abs(point[j]) < MULTIPLE_BLUR * reach;
    }
    return delicate;
  }

  private boolean hasTie(int[] pairs) {
    boolean tie = false;
    for (int i = 0; i < pairs.length; i += 2) {
      tie |= Math.abs(values[pairs[i]]) <= MULTIPLE_BLUR * values[pairs[i + 1]];
    }
    return tie;
  }

  /**
   * A solution that is outside a condition by less than its error counts, if the edge is one too.
   */
  private void moveToEdge(int condition) {
    System.arraycopy(point, 0, best, 0, point.length);
    for (int step = 0; step < 2; step++) {
      formulas.differentiate(values);
      newton.take(values, point, 0, condition);
      evaluate();
    }
    if (!holds() || !isNear(best, STRAY * reach())) {
      moveTo(best);
    }
  }

  private double iterate(double first) {
    System.arraycopy(point, 0, start, 0, point.length);
    System.arraycopy(point, 0, best, 0, point.length);
    double least = first;
    boolean atBest = true;
    for (int step = 0; step < MOST_STEPS && least > POLISHED; step++) {
      formulas.differentiate(values);
      newton.take(values, point, 0, NewtonStep.NO_EDGE);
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
    doubtful = !isNear(start, STRAY * reach());
    return least;
  }

  /** Makes tiny coordinates zero if the equations hold there, so that conditions see no noise. */
  private double dropNoise(double residual) {
    double fraction = simple ? NEGLIGIBLE : MULTIPLE_BLUR;
    double noise = fraction * reach();
    boolean any = false;
    for (int j = 0; j < point.length; j++) {
      best[j] = point[j];
      if (point[j] != 0 && Math.abs(point[j]) < (isAngle[j] ? fraction : noise)) {
        point[j] = 0;
        any = true;
      }
    }
    if (!any) {
      return residual;
    }
    double cleaned = evaluate();
    if (cleaned <= residual) {
      return cleaned;
    }
    moveTo(best);
    return residual;
  }

  private void moveTo(double[] other) {
    System.arraycopy(other, 0, point, 0, point.length);
    evaluate();
  }

  /** Whether the last polishing moved the point far, or a condition was too close to call. */
  boolean isDoubtful() {
    return doubtful;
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
    return isAngle[j] ? principal(other[j] - point[j]) : other[j] - point[j];
  }

  boolean meetsConditions() {
    boolean met = Double.isFinite(objective());
    for (int i = 0; met && i < positive.length; i += 2) {
      met = side(positive, i) > 0;
    }
    for (int i = 0; met && i < notNegative.length; i += 2) {
      met = side(notNegative, i) >= 0;
    }
    // Beside a zero denominator the sizes are so large that any equation seems to hold.
    double blur = simple ? SIMPLE_BLUR : MULTIPLE_BLUR;
    for (int i = 0; met && i < notZero.length; i += 2) {
      met = side(notZero, i) != 0 && Math.abs(values[notZero[i]]) > blur * values[notZero[i + 1]];
    }
    return met;
  }

  /** The sign of a value, which is 0 within rounding, and -1 if there is no value. */
  private int side(int[] pairs, int i) {
    double value = values[pairs[i]];
    double size = values[pairs[i + 1]];
    if (Math.abs(value) > SIMPLE_BLUR * size) {
      return value > 0 ? 1 : -1;
    } else if (Math.abs(value) <= TIE * size && size <= Double.MAX_VALUE) {
      return 0;
    }
    doubtful |= Double.isFinite(value);
    return value > 0 && value <= Double.MAX_VALUE ? 1 : -1;
  }

  double objective() {
    return objective.length == 0 ? 0 : values[objective[0]];
  }

  /** Multipliers occur linearly, so one step finds them, and a second with the right weights. */
  double residualWithBestMultipliers() {
    evaluate();
    for (int step = 0; step < 2 && declared < point.length; step++) {
      formulas.differentiate(values);
      newton.take(values, point, declared, NewtonStep.NO_EDGE);
      evaluate();
    }
    return largestFraction(equations, 0);
  }
}
