package dev.staircase.solver.model;

import dev.staircase.field.Rational;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.Routine;
import dev.staircase.solver.plan.Slots;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.precise.Decimal;
import dev.staircase.solver.precise.PreciseRoot;
import dev.staircase.solver.precise.PreciseRoots;
import dev.staircase.solver.tape.DecimalArithmetic;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * {@link BackSubstitution} with many digits, for an instance that {@code double} left in doubt. The
 * same tapes run twice: for the parameters as they are, and beside them. A value has its sign if it
 * is well beyond the difference of the two, and otherwise it is zero or ties.
 */
final class PreciseBackSubstitution {
  /** Of the way back. Each digit by which the parameters differ in size may cost several more. */
  private static final int LEAST_DIGITS = 60;

  private static final int DIGITS_PER_DECADE = 3;
  private static final int MOST_DIGITS = 600;

  /** Of a coefficient that is rounded for exact arithmetic. */
  private static final int LEAST_KEPT_DIGITS = 30;

  /** A value ties within so many times the difference of its two runs. */
  private static final BigDecimal SAFETY = BigDecimal.valueOf(4);

  /** Likewise for a condition at a simple root, which is exactly right for the inputs as given. */
  private static final BigDecimal FEW_ROUNDINGS = new BigDecimal("0.02");

  /**
   * An angle this close to minus half its period, in periods, is at plus half in {@code double}.
   */
  private static final BigDecimal HALF_TURN = new BigDecimal("2e-14");

  private enum Side {
    ABOVE,
    BELOW,
    ZERO,
    TIE,
    UNDEFINED
  }

  private final ModelTables tables;
  private final TemplatePlan plan;
  private final CandidateSolution candidate;
  private final Conditions conditions;

  /** Those in {@code double}, which are prepared for the same instance. */
  private final double[] values;

  private final List<List<Rational>> constants;
  private int digits;
  private DecimalArithmetic fine;
  private DecimalArithmetic coarse;
  private PreciseValues here;
  private PreciseValues beside;
  private BigDecimal tie = SAFETY;
  private boolean isShaken;
  private boolean hasSecondRun;
  private List<PreciseRoot> roots = List.of();
  private Clusters clusters = new Clusters(0);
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
    constants = tables.exactConstants();
    useDigits(LEAST_DIGITS);
  }

  private void useDigits(int wanted) {
    digits = wanted;
    coarse = new DecimalArithmetic(digits);
    fine = new DecimalArithmetic(digits + 2 * PreciseRoots.SPARE_DIGITS);
    here = new PreciseValues(tables, constants, fine, coarse);
    beside = new PreciseValues(tables, constants, fine, coarse);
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
    int wanted = LEAST_DIGITS + DIGITS_PER_DECADE * decades;
    if (wanted > MOST_DIGITS) {
      return false;
    } else if (wanted != digits) {
      useDigits(wanted);
    }
    isShaken = false;
    for (double parameter : parameters) {
      isShaken |= PreciseValues.mayBeRounded(parameter);
    }
    here.prepare(parameters, false, chart, ofSwitches);
    beside.prepare(parameters, isShaken, chart, ofSwitches);
    hasSecondRun = true;
    tie = SAFETY;
    Decimal[] coefficients = here.all(Slots.COEFFICIENTS);
    Decimal[] moved = beside.all(Slots.COEFFICIENTS);
    if (coefficients == null
        || here.all(Slots.DEFINED) == null
        || hasAny(Slots.PIVOTS, Side.ZERO)) {
      return false;
    }
    PreciseRoots finder = new PreciseRoots(plan, fine, coefficients, isShaken ? moved : null);
    List<PreciseRoot> all = count < 0 ? null : finder.refine(found, count);
    all = all != null ? all : finder.solve(LEAST_KEPT_DIGITS + decades);
    complete = finder.areComplete() && moved != null && !hasAny(Slots.PIVOTS, Side.TIE);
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
    clusters = new Clusters(candidate.declared);
    for (PreciseRoot root : roots) {
      Decimal[] other = root.otherPoint();
      hasSecondRun = other != null || isShaken;
      load(here, root.point);
      load(beside, other == null ? root.point : other);
      for (int choice = 0; choice < 1 << tables.slots(Slots.BRANCHES).length; choice++) {
        here.setSigns(Slots.BRANCHES, choice);
        beside.setSigns(Slots.BRANCHES, choice);
        follow(root, solutions);
      }
    }
    // With switches a cluster's solution may be another system's, and with relations none is exact.
    boolean areAllHere =
        tables.slots(Slots.SWITCHES).length == 0
            && !(isShaken && tables.slots(Slots.GIVEN).length > 0);
    return complete && clusters.areSingle(areAllHere);
  }

  /** The size of the root, which follows it, is needed by no verdict here. */
  private static void load(PreciseValues values, Decimal[] point) {
    Decimal[] withSize = Arrays.copyOf(point, point.length + 1);
    withSize[point.length] = Decimal.ZERO;
    values.set(Slots.ROOT, withSize);
  }

  private void run(Routine routine) {
    here.run(routine);
    if (hasSecondRun) {
      beside.run(routine);
    }
  }

  private void follow(PreciseRoot root, SolutionSet solutions) {
    tie = SAFETY;
    run(Routine.SCREEN);
    if (hasAny(Slots.SIGNS, Side.BELOW) || hasAny(Slots.EARLY, Side.BELOW)) {
      return;
    }
    PreciseRoot.Kind kind = hasAny(Slots.SIGNS, Side.TIE) ? PreciseRoot.Kind.MULTIPLE : root.kind;
    boolean mayRecur = hasAny(Slots.SIGNS, Side.ZERO);
    tie = kind == PreciseRoot.Kind.MULTIPLE ? SAFETY : FEW_ROUNDINGS;
    run(Routine.RECOVER);
    Decimal[] point = here.all(Slots.RECOVERED);
    Decimal[] other = hasSecondRun ? beside.all(Slots.RECOVERED) : point;
    if (point == null || other == null) {
      complete = false;
      return;
    }
    BigDecimal[] periods = wrap(point, other);
    double blur = 0;
    for (int j = 0; j < candidate.declared; j++) {
      blur = Math.max(blur, coarse.add(point[j].re(), other[j].re().negate()).abs().doubleValue());
    }
    Turns turns = candidate.turns;
    round(point);
    int choices = turns.choices(values, candidate.point);
    complete &= turns.areAll();
    for (int choice = 0; choice < choices && (complete || !solutions.isFull()); choice++) {
      Decimal[] turned = turned(point, periods, choice);
      here.set(Slots.POINT, turned);
      beside.set(Slots.POINT, turned(other, periods, choice));
      run(Routine.EVALUATE);
      judge(turned, kind, mayRecur, blur, solutions);
    }
  }

  /**
   * Brings each angle into its first turn, and its second sample beside it. Returns the periods.
   */
  private BigDecimal[] wrap(Decimal[] point, Decimal[] other) {
    int[] angles = tables.slots(Slots.ANGLES);
    Decimal[] units = Objects.requireNonNull(here.all(Slots.UNITS));
    BigDecimal[] periods = new BigDecimal[point.length];
    for (int i = 0; i < angles.length; i++) {
      int j = Turns.placeOf(angles[i], tables.slots(Slots.POINT));
      BigDecimal period =
          fine.functions.pi().multiply(BigDecimal.valueOf(2)).divide(units[i].re(), fine.precision);
      BigDecimal margin = period.multiply(HALF_TURN);
      BigDecimal apart =
          coarse.principal(coarse.add(other[j].re(), point[j].re().negate()), period);
      BigDecimal angle =
          coarse.add(coarse.principal(coarse.add(point[j].re(), margin.negate()), period), margin);
      other[j] = Decimal.of(coarse.add(angle, apart));
      point[j] = Decimal.of(angle);
      periods[j] = period;
    }
    return periods;
  }

  private Decimal[] turned(Decimal[] point, BigDecimal[] periods, int choice) {
    Turns turns = candidate.turns;
    Decimal[] turned = point.clone();
    for (int i = 0; i < turns.turning.length; i++) {
      int j = turns.turning[i];
      BigDecimal way = periods[j].multiply(BigDecimal.valueOf(turns.turn(choice, i)));
      turned[j] = Decimal.of(coarse.add(point[j].re(), way));
    }
    return turned;
  }

  /** Takes how far the point may be off. */
  private void judge(
      Decimal[] point,
      PreciseRoot.Kind kind,
      boolean mayRecur,
      double blur,
      SolutionSet solutions) {
    for (Slots list : new Slots[] {Slots.POSITIVE, Slots.NOT_NEGATIVE, Slots.NOT_ZERO}) {
      if (hasAny(list, Side.UNDEFINED)
          || (list != Slots.NOT_ZERO && hasAny(list, Side.BELOW))
          || (list != Slots.NOT_NEGATIVE && hasAny(list, Side.ZERO))) {
        return;
      }
    }
    Decimal[] objective = here.all(Slots.OBJECTIVE);
    if (objective == null) {
      return;
    }
    boolean sure = kind != PreciseRoot.Kind.MULTIPLE;
    boolean isExact = holdsExactly();
    if (!sure || !isExact) {
      round(point);
      double isolation =
          candidate.polish(true) && !candidate.hasStrayed() ? candidate.isolation(blur) : 0;
      if (isolation > 0) {
        clusters.note(candidate.point, isolation, isExact ? point : null);
        complete &=
            !conditions.areMet(true, false)
                || (solutions.addOnce(candidate, isolation / 1000) && !conditions.isOnFlat());
        complete &= !conditions.isDoubtful();
        return;
      }
    }
    boolean onOpenEdge = hasAny(Slots.POSITIVE, Side.TIE) || hasAny(Slots.NOT_ZERO, Side.TIE);
    complete &=
        sure && !onOpenEdge && !hasAny(Slots.DOUBTS, Side.ZERO) && !hasAny(Slots.DOUBTS, Side.TIE);
    if (onOpenEdge && (!(sure || isExact) || isAnyNegative(Slots.POSITIVE))) {
      return;
    }
    round(point);
    if (!roundsInside(point)) {
      complete = false;
    } else if (conditions.moveInside()) {
      complete &= kind != PreciseRoot.Kind.FAR || candidate.isSharp();
      double value = objective.length == 0 ? 0 : objective[0].re().doubleValue();
      complete &=
          sure
              ? solutions.addDistinct(candidate, value, mayRecur)
              : solutions.add(candidate, CandidateSolution.BLUR * candidate.reach());
    } else {
      // A point that is outside by less than the rounding of the inputs need not count.
      complete &= isAnyNegative(Slots.NOT_NEGATIVE);
    }
  }

  /** Surplus equations do not, where the parameters obey their relations only up to rounding. */
  private boolean holdsExactly() {
    int[] pairs = tables.slots(Slots.EQUATIONS);
    boolean holds = true;
    for (int i = 0; i < pairs.length; i += 2) {
      BigDecimal value = here.at(pairs[i]);
      BigDecimal size = here.at(pairs[i + 1]);
      holds &=
          value != null
              && size != null
              && value.abs().compareTo(size.scaleByPowerOfTen(-digits / 2)) <= 0;
    }
    return holds;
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

  private boolean isAnyNegative(Slots pairs) {
    int[] slots = tables.slots(pairs);
    for (int i = 0; i < slots.length; i += 2) {
      if (Objects.requireNonNull(here.at(slots[i])).signum() < 0) {
        return true;
      }
    }
    return false;
  }

  private boolean hasAny(Slots pairs, Side wanted) {
    int[] slots = tables.slots(pairs);
    for (int i = 0; i < slots.length; i += 2) {
      if (side(slots[i]) == wanted) {
        return true;
      }
    }
    return false;
  }

  private Side side(int slot) {
    BigDecimal value = here.at(slot);
    BigDecimal other = hasSecondRun ? beside.at(slot) : value;
    if (value == null || value.signum() == 0) {
      return value == null ? Side.UNDEFINED : Side.ZERO;
    } else if (other == null
        || value.abs().compareTo(tie.multiply(coarse.add(value, other.negate()).abs())) <= 0) {
      return Side.TIE;
    }
    return value.signum() > 0 ? Side.ABOVE : Side.BELOW;
  }
}
