package dev.staircase.solver.model;

import dev.staircase.solver.model.PreciseRuns.Side;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.Slots;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.precise.Decimal;
import dev.staircase.solver.precise.PreciseRoot;
import dev.staircase.solver.precise.PreciseRoot.Kind;
import dev.staircase.solver.precise.PreciseRoots;
import dev.staircase.solver.tape.DecimalArithmetic;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/** {@link BackSubstitution} with many digits, for an instance that {@code double} left in doubt. */
final class PreciseBackSubstitution {
  /** Of the way back. Each digit by which the parameters differ in size may cost several more. */
  private static final int LEAST_DIGITS = 60;

  private static final int DIGITS_PER_DECADE = 3;
  private static final int MOST_DIGITS = 600;

  /** At a tangency, a value may differ from zero by the fourth power of a rounding. */
  private static final int DIGITS_IF_ROUNDED = 90;

  /** Of a coefficient that is rounded for exact arithmetic. */
  private static final int LEAST_KEPT_DIGITS = 30;

  /** An angle this close to minus half its period, in periods, is at plus half as a double. */
  private static final BigDecimal HALF_TURN = new BigDecimal("2e-14");

  /** A sign ties within four blurs, and the true solution is as far beyond its zero. */
  private static final double STAND_IN_BLURS = 8;

  private final ModelTables tables;
  private final TemplatePlan plan;
  private final CandidateSolution candidate;
  private final Conditions conditions;
  private final Clusters clusters;

  /** Those in {@code double}, which are prepared for the same instance. */
  private final double[] values;

  private PreciseRuns runs;
  private List<PreciseRoot> roots = List.of();
  private boolean complete;

  PreciseBackSubstitution(
      ModelTables tables,
      TemplatePlan plan,
      CandidateSolution candidate,
      Conditions conditions,
      double[] values) {
    this.tables = tables;
    this.plan = plan;
    this.candidate = candidate;
    this.conditions = conditions;
    this.values = values;
    clusters = new Clusters(candidate);
    runs = new PreciseRuns(tables, LEAST_DIGITS);
  }

  /**
   * Finds the roots of the polynomial system, or fails if that is too dear, or the lowering does
   * not hold at this instance.
   *
   * @param count the number of roots in {@code found} if they are surely all, and else -1
   */
  boolean findRoots(
      double[] parameters, double[] chart, int ofSwitches, double[] found, int count) {
    int decades = decades(parameters);
    int digits =
        (PreciseValues.mayBeRounded(parameters) ? DIGITS_IF_ROUNDED : LEAST_DIGITS)
            + DIGITS_PER_DECADE * decades;
    if (digits > MOST_DIGITS) {
      return false;
    }
    runs = digits == runs.digits ? runs : new PreciseRuns(tables, digits);
    runs.prepare(parameters, chart, ofSwitches);
    Decimal[] coefficients = runs.here.all(Slots.COEFFICIENTS);
    Decimal[] moved = runs.beside.all(Slots.COEFFICIENTS);
    if (coefficients == null
        || runs.here.all(Slots.DEFINED) == null
        || runs.hasAny(Slots.PIVOTS, Side.ZERO)) {
      return false;
    }
    PreciseRoots finder =
        new PreciseRoots(plan, runs.fine, coefficients, runs.isShaken() ? moved : null);
    List<PreciseRoot> all = count < 0 ? null : finder.refine(found, count);
    all = all != null ? all : finder.solve(LEAST_KEPT_DIGITS + decades);
    complete = finder.areComplete() && moved != null && !runs.hasAny(Slots.PIVOTS, Side.TIE);
    roots = all == null ? List.of() : all;
    return all != null;
  }

  /** How far the sizes of the parameters and coefficients lie apart, and from 1, in whole tens. */
  private int decades(double[] parameters) {
    int low = 0;
    int high = 0;
    int[] sizes = tables.slots(Slots.COEFFICIENT_SIZES);
    for (int i = 0; i < parameters.length + sizes.length; i++) {
      double value = i < parameters.length ? parameters[i] : values[sizes[i - parameters.length]];
      int exponent = value == 0 || !Double.isFinite(value) ? 0 : Math.getExponent(value);
      low = Math.min(low, exponent);
      high = Math.max(high, exponent);
    }
    return ((high - low) * 3 / 10 + 4) / 10 * 10;
  }

  /** Adds the solutions that those roots stand for, and tells whether they are surely all. */
  boolean collect(SolutionSet solutions) {
    clusters.clear();
    for (PreciseRoot root : roots) {
      for (int choice = 0; choice < 1 << tables.slots(Slots.BRANCHES).length; choice++) {
        runs.screen(root, choice);
        if (!runs.hasAny(Slots.SIGNS, Side.BELOW) && !runs.hasAny(Slots.EARLY, Side.BELOW)) {
          follow(runs.hasAny(Slots.SIGNS, Side.TIE) ? Kind.MULTIPLE : root.kind, solutions);
        }
      }
    }
    // With switches a cluster's solution may be another system's, and with relations none is exact.
    boolean areAllSeen =
        tables.slots(Slots.SWITCHES).length == 0
            && !(runs.isShaken() && tables.slots(Slots.GIVEN).length > 0);
    return complete && clusters.areSingle(areAllSeen);
  }

  private void follow(Kind kind, SolutionSet solutions) {
    boolean mayRecur = runs.hasAny(Slots.SIGNS, Side.ZERO);
    Decimal[][] points = runs.recover();
    if (points == null) {
      complete = false;
      return;
    }
    BigDecimal[] periods = wrap(points[0], points[1]);
    double blur = 0;
    for (int j = 0; j < candidate.declared; j++) {
      blur =
          Math.max(
              blur,
              points[0][j].subtract(points[1][j], runs.coarse.precision).size().doubleValue());
    }
    round(points[0]);
    int choices = candidate.turns.choices(values, candidate.point);
    complete &= candidate.turns.areAll();
    for (int choice = 0; choice < choices && (complete || !solutions.isFull()); choice++) {
      Decimal[] point = turned(points[0], periods, choice);
      runs.evaluate(point, turned(points[1], periods, choice), kind != Kind.MULTIPLE);
      boolean holds = runs.holdExactly();
      if (holds) {
        clusters.noteSolution(point);
      }
      boolean isSettled = kind != Kind.MULTIPLE && holds;
      if (!isOutside() && (isSettled || !addsCluster(point, blur, solutions))) {
        add(point, kind, mayRecur, blur, solutions);
      }
    }
  }

  /** Brings each angle into its first turn, and its second sample beside it. Gives the periods. */
  private BigDecimal[] wrap(Decimal[] point, Decimal[] other) {
    DecimalArithmetic coarse = runs.coarse;
    int[] angles = tables.slots(Slots.ANGLES);
    Decimal[] units = Objects.requireNonNull(runs.here.all(Slots.UNITS));
    BigDecimal[] periods = new BigDecimal[point.length];
    for (int i = 0; i < angles.length; i++) {
      int j = Turns.placeOf(angles[i], tables.slots(Slots.POINT));
      BigDecimal turn = runs.fine.functions.pi().multiply(BigDecimal.valueOf(2));
      periods[j] = turn.divide(units[i].re(), runs.fine.precision);
      BigDecimal margin = periods[j].multiply(HALF_TURN);
      BigDecimal apart =
          coarse.principal(coarse.add(other[j].re(), point[j].re().negate()), periods[j]);
      BigDecimal angle =
          coarse.add(
              coarse.principal(coarse.add(point[j].re(), margin.negate()), periods[j]), margin);
      other[j] = Decimal.of(coarse.add(angle, apart));
      point[j] = Decimal.of(angle);
    }
    return periods;
  }

  private Decimal[] turned(Decimal[] point, BigDecimal[] periods, int choice) {
    Turns turns = candidate.turns;
    Decimal[] turned = point.clone();
    for (int i = 0; i < turns.turning.length; i++) {
      int j = turns.turning[i];
      BigDecimal way = periods[j].multiply(BigDecimal.valueOf(turns.turn(choice, i)));
      turned[j] = Decimal.of(runs.coarse.add(point[j].re(), way));
    }
    return turned;
  }

  private boolean isOutside() {
    return runs.hasAny(Slots.POSITIVE, Side.UNDEFINED, Side.BELOW, Side.ZERO)
        || runs.hasAny(Slots.NOT_NEGATIVE, Side.UNDEFINED, Side.BELOW)
        || runs.hasAny(Slots.NOT_ZERO, Side.UNDEFINED, Side.ZERO)
        || runs.here.all(Slots.OBJECTIVE) == null;
  }

  /** Takes a point whose cluster is one simple solution of the model, and tells whether it is. */
  private boolean addsCluster(Decimal[] point, double blur, SolutionSet solutions) {
    round(point);
    double radius = clusters.isolate(blur);
    if (radius > 0) {
      complete &=
          !conditions.areMet(true, false)
              || (solutions.addOnce(candidate, radius) && !conditions.isOnFlat());
      complete &= !conditions.isDoubtful();
    }
    return radius > 0;
  }

  private void add(
      Decimal[] point, Kind kind, boolean mayRecur, double blur, SolutionSet solutions) {
    boolean sure = kind != Kind.MULTIPLE;
    boolean onOpenEdge =
        runs.hasAny(Slots.POSITIVE, Side.TIE) || runs.hasAny(Slots.NOT_ZERO, Side.TIE);
    complete &= sure && !onOpenEdge && !runs.hasAny(Slots.DOUBTS, Side.ZERO, Side.TIE);
    if (onOpenEdge && (!(sure || runs.holdExactly()) || runs.isAnyNegative(Slots.POSITIVE))) {
      return;
    }
    round(point);
    if (!roundsInside(point) || (!sure && onOpenEdge && conditions.touchesOpenEdge())) {
      complete = false;
    } else if (!conditions.moveInside(runs.isAnyNegative(Slots.NOT_NEGATIVE))) {
      // A point that is outside by less than the rounding of the inputs need not count.
      complete &= runs.isAnyNegative(Slots.NOT_NEGATIVE);
    } else if (!sure && runs.isAnyNegative(Slots.SIGNS)) {
      solutions.addStandIn(candidate, STAND_IN_BLURS * blur);
    } else {
      Decimal[] objective = Objects.requireNonNull(runs.here.all(Slots.OBJECTIVE));
      double value = objective.length == 0 ? 0 : objective[0].re().doubleValue();
      complete &= kind != Kind.FAR || candidate.isSharp();
      complete &=
          sure
              ? solutions.addDistinct(candidate, value, mayRecur)
              : solutions.add(candidate, CandidateSolution.BLUR * candidate.reach());
    }
  }

  private void round(Decimal[] point) {
    for (int j = 0; j < point.length; j++) {
      candidate.point[j] = point[j].re().doubleValue();
    }
  }

  /** The nearest double may be the pole or the open edge itself, and then a neighbour is taken. */
  private boolean roundsInside(Decimal[] point) {
    if (candidate.holds() && conditions.areStrictOnesMet()) {
      return true;
    }
    for (int j = 0; j < candidate.declared; j++) {
      double nearest = candidate.point[j];
      if (Double.isFinite(nearest)) {
        boolean isAbove = point[j].re().compareTo(new BigDecimal(nearest)) > 0;
        candidate.point[j] = isAbove ? Math.nextUp(nearest) : Math.nextDown(nearest);
        if (candidate.holds() && conditions.areStrictOnesMet()) {
          return true;
        }
        candidate.point[j] = nearest;
      }
    }
    return candidate.polish(true) && conditions.areStrictOnesMet() && !candidate.hasStrayed();
  }
}
