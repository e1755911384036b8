package dev.staircase.solver.precise;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.DecimalArithmetic;
import dev.staircase.solver.tape.Elementary;
import dev.staircase.solver.tape.Operation;
import dev.staircase.solver.tape.Tape;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a tape with many digits. Sums and products may be complex, and functions are real. A slot
 * without a value holds null.
 */
public final class DecimalTape {
  private static final Operation[] OPERATIONS = Operation.values();
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private final Tape tape;
  private final DecimalArithmetic arithmetic;
  private final Decimal[] constants;

  /** Takes the tape's constants as they were before rounding. */
  public DecimalTape(Tape tape, List<Rational> exact, DecimalArithmetic arithmetic) {
    this.tape = tape;
    this.arithmetic = arithmetic;
    constants = new Decimal[exact.size()];
    for (int i = 0; i < constants.length; i++) {
      constants[i] = Decimal.of(exact.get(i).toBigDecimal(arithmetic.precision));
    }
  }

  /** Slots with nothing but the constant 1. */
  public @Nullable Decimal[] newSlots() {
    @Nullable Decimal[] slots = new Decimal[tape.slotCount];
    slots[0] = Decimal.ONE;
    return slots;
  }

  /** Runs the instructions in slots that hold their inputs. */
  public void execute(@Nullable Decimal[] slots) {
    Watchdog.poll();
    int[] code = tape.code;
    for (int at = 0; at < code.length; at = tape.next(at)) {
      slots[code[at]] =
          switch (code[at + 1]) {
            case Tape.ABSOLUTE -> size(slots[code[at + 2]]);
            case Tape.RECIPROCAL -> apply(Operation.INVERT, slots[code[at + 2]], Decimal.ONE);
            case Tape.SQUARE_ROOT -> apply(Operation.ROOT, slots[code[at + 2]], Decimal.of(TWO));
            case Tape.FUNCTION ->
                apply(OPERATIONS[code[at + 2]], slots[code[at + 3]], slots[code[at + 4]]);
            default -> sum(at, slots);
          };
    }
  }

  private static @Nullable Decimal size(@Nullable Decimal value) {
    return value == null ? null : Decimal.of(value.size());
  }

  private @Nullable Decimal apply(Operation operation, @Nullable Decimal a, @Nullable Decimal b) {
    BigDecimal value = a == null || b == null ? null : arithmetic.apply(operation, a.re(), b.re());
    return value == null ? null : Decimal.of(value);
  }

  private @Nullable Decimal sum(int start, @Nullable Decimal[] slots) {
    int[] code = tape.code;
    Decimal sum = Decimal.ZERO;
    int largest = Integer.MIN_VALUE;
    for (int at = start + 2; at < tape.next(start); at += 3) {
      Decimal left = slots[code[at + 1]];
      Decimal right = slots[code[at + 2]];
      if (left == null || right == null) {
        return null;
      }
      if (!left.isZero() && !right.isZero()) {
        sum = sum.add(constants[code[at]].multiply(left).multiply(right), arithmetic.precision);
        largest = Math.max(largest, Math.max(magnitude(sum.re()), magnitude(sum.im())));
      }
    }
    long noise =
        (long) largest + DecimalArithmetic.NOISE_DIGITS - arithmetic.precision.getPrecision();
    return new Decimal(
        magnitude(sum.re()) <= noise ? BigDecimal.ZERO : sum.re(),
        magnitude(sum.im()) <= noise ? BigDecimal.ZERO : sum.im());
  }

  private static int magnitude(BigDecimal value) {
    return value.signum() == 0 ? Integer.MIN_VALUE : Elementary.magnitude(value);
  }
}
