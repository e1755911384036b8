package dev.staircase.solver.model;

import dev.staircase.field.Rational;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.Routine;
import dev.staircase.solver.plan.Slots;
import dev.staircase.solver.precise.Decimal;
import dev.staircase.solver.precise.PreciseRoot;
import dev.staircase.solver.precise.PreciseRoots;
import dev.staircase.solver.tape.DecimalArithmetic;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Two runs of a case's tapes with many digits: for the parameters as they are, and beside them. A
 * value has its sign if it is well beyond the difference of the two.
 */
final class PreciseRuns {
  /** A value ties within so many times that difference. */
  private static final BigDecimal SAFETY = BigDecimal.valueOf(4);

  /** Likewise at a simple root, which is exactly right for the inputs as given. */
  private static final BigDecimal FEW_ROUNDINGS = new BigDecimal("0.02");

  enum Side {
    ABOVE,
    BELOW,
    ZERO,
    TIE,
    UNDEFINED
  }

  final int digits;

  /** For the coefficients and the roots, and for the way back. */
  final DecimalArithmetic fine;

  final DecimalArithmetic coarse;
  final PreciseValues here;
  final PreciseValues beside;

  private final ModelTables tables;
  private BigDecimal tie = SAFETY;
  private boolean shaken;
  private boolean differ;

  PreciseRuns(ModelTables tables, int digits) {
    this.tables = tables;
    this.digits = digits;
    coarse = new DecimalArithmetic(digits);
    fine = new DecimalArithmetic(digits + 2 * PreciseRoots.SPARE_DIGITS);
    List<List<Rational>> constants = tables.exactConstants();
    here = new PreciseValues(tables, constants, fine, coarse);
    beside = new PreciseValues(tables, constants, fine, coarse);
  }

  void prepare(double[] parameters, double[] chart, int ofSwitches) {
    shaken = PreciseValues.mayBeRounded(parameters);
    here.prepare(parameters, false, chart, ofSwitches);
    beside.prepare(parameters, shaken, chart, ofSwitches);
    differ = true;
    tie = SAFETY;
  }

  /** Whether any parameter may have been rounded, and so is another in the second run. */
  boolean isShaken() {
    return shaken;
  }

  /** Runs the screen of a root, on one choice of branches. */
  void screen(PreciseRoot root, int ofBranches) {
    Decimal[] other = root.otherPoint();
    differ = other != null || shaken;
    tie = SAFETY;
    load(here, root.point, ofBranches);
    load(beside, other == null ? root.point : other, ofBranches);
    run(Routine.SCREEN);
  }

  /** The size of the root, which follows it, is needed by no verdict here. */
  private static void load(PreciseValues values, Decimal[] point, int ofBranches) {
    Decimal[] withSize = Arrays.copyOf(point, point.length + 1);
    withSize[point.length] = Decimal.ZERO;
    values.set(Slots.ROOT, withSize);
    values.setSigns(Slots.BRANCHES, ofBranches);
  }

  /** The point of each run; null if one has none. */
  Decimal @Nullable [][] recover() {
    run(Routine.RECOVER);
    Decimal[] point = here.all(Slots.RECOVERED);
    Decimal[] other = (differ ? beside : here).all(Slots.RECOVERED);
    return point == null || other == null ? null : new Decimal[][] {point, other};
  }

  void evaluate(Decimal[] point, Decimal[] other, boolean isSimple) {
    tie = isSimple ? FEW_ROUNDINGS : SAFETY;
    here.set(Slots.POINT, point);
    beside.set(Slots.POINT, other);
    run(Routine.EVALUATE);
  }

  private void run(Routine routine) {
    here.run(routine);
    if (differ) {
      beside.run(routine);
    }
  }

  /** Surplus equations do not, where the parameters obey their relations only up to rounding. */
  boolean holdExactly() {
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

  /** For the parameters as they are, however narrowly. */
  boolean isAnyNegative(Slots pairs) {
    int[] slots = tables.slots(pairs);
    for (int i = 0; i < slots.length; i += 2) {
      if (Objects.requireNonNull(here.at(slots[i])).signum() < 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a value of some pairs is on one of these sides. */
  boolean hasAny(Slots pairs, Side... wanted) {
    int[] slots = tables.slots(pairs);
    for (int i = 0; i < slots.length; i += 2) {
      if (Arrays.asList(wanted).contains(side(slots[i]))) {
        return true;
      }
    }
    return false;
  }

  private Side side(int slot) {
    BigDecimal value = here.at(slot);
    BigDecimal other = differ ? beside.at(slot) : value;
    if (value == null || value.signum() == 0) {
      return value == null ? Side.UNDEFINED : Side.ZERO;
    } else if (other == null
        || value.abs().compareTo(tie.multiply(coarse.add(value, other.negate()).abs())) <= 0) {
      return Side.TIE;
    }
    return value.signum() > 0 ? Side.ABOVE : Side.BELOW;
  }
}
