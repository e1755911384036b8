package dev.staircase.solver.model;

import dev.staircase.field.Rational;
import dev.staircase.solver.plan.ModelTables;
import dev.staircase.solver.plan.ParameterErrors;
import dev.staircase.solver.plan.Routine;
import dev.staircase.solver.plan.Slots;
import dev.staircase.solver.precise.Decimal;
import dev.staircase.solver.precise.DecimalTape;
import dev.staircase.solver.precise.PreciseRoots;
import dev.staircase.solver.tape.DecimalArithmetic;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The array of values of one case with many digits, for one choice of the parameters. */
final class PreciseValues {

  /** A double whose last so many bits are zero was not rounded, but for a small chance. */
  private static final int SPARE_BITS = 16;

  private final ModelTables tables;
  private final Map<Routine, DecimalTape> tapes = new EnumMap<>(Routine.class);
  private final @Nullable Decimal[] slots;

  /** Takes the arithmetic of the coefficients, and that of the way back. */
  PreciseValues(
      ModelTables tables,
      List<List<Rational>> constants,
      DecimalArithmetic fine,
      DecimalArithmetic coarse) {
    this.tables = tables;
    for (Routine routine : Routine.values()) {
      if (routine != Routine.DIFFERENTIATE) {
        tapes.put(
            routine,
            new DecimalTape(
                tables.tape(routine),
                constants.get(tapes.size()),
                routine == Routine.PREPARE ? fine : coarse));
      }
    }
    slots = Objects.requireNonNull(tapes.get(Routine.PREPARE)).newSlots();
  }

  static boolean mayBeRounded(double[] parameters) {
    boolean any = false;
    for (double parameter : parameters) {
      any |= mayBeRounded(parameter);
    }
    return any;
  }

  private static boolean mayBeRounded(double parameter) {
    return parameter != 0
        && Long.numberOfTrailingZeros(Double.doubleToRawLongBits(parameter)) < SPARE_BITS;
  }

  /**
   * With {@code shaken}, each parameter that may have been rounded moves; equal ones move alike.
   */
  void prepare(double[] parameters, boolean shaken, double[] chart, int ofSwitches) {
    Decimal[] inputs = new Decimal[parameters.length];
    int[] places = tables.slots(Slots.PARAMETERS);
    int[] rotations = tables.slots(Slots.ROTATIONS);
    Arrays.sort(rotations);
    for (int i = 0; i < inputs.length; i++) {
      double value = parameters[i];
      double move =
          PreciseRoots.SHAKE * ParameterErrors.direction(0, Double.hashCode(Math.abs(value)));
      double size = Arrays.binarySearch(rotations, places[i]) >= 0 ? Math.signum(value) : value;
      inputs[i] = Decimal.of(shaken && mayBeRounded(value) ? value + size * move : value);
    }
    set(Slots.PARAMETERS, inputs);
    inputs = new Decimal[chart.length];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = Decimal.of(chart[i]);
    }
    set(Slots.CHART, inputs);
    setSigns(Slots.SWITCHES, ofSwitches);
    run(Routine.PREPARE);
  }

  void setSigns(Slots list, int choice) {
    int[] places = tables.slots(list);
    for (int i = 0; i < places.length; i++) {
      slots[places[i]] = (choice >> i & 1) == 0 ? Decimal.ONE : Decimal.ONE.negate();
    }
  }

  /** Fills the first places of a list. */
  void set(Slots list, Decimal[] values) {
    int[] places = tables.slots(list);
    for (int i = 0; i < values.length; i++) {
      slots[places[i]] = values[i];
    }
  }

  void run(Routine routine) {
    Objects.requireNonNull(tapes.get(routine)).execute(slots);
  }

  /** Null if one of them has no value. */
  Decimal @Nullable [] all(Slots list) {
    int[] places = tables.slots(list);
    Decimal[] values = new Decimal[places.length];
    for (int i = 0; i < places.length; i++) {
      Decimal value = slots[places[i]];
      if (value == null) {
        return null;
      }
      values[i] = value;
    }
    return values;
  }

  @Nullable BigDecimal at(int slot) {
    Decimal value = slots[slot];
    return value == null ? null : value.re();
  }
}
