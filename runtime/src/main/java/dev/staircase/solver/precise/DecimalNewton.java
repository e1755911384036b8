package dev.staircase.solver.precise;

import dev.staircase.solver.plan.Formula;
import dev.staircase.solver.plan.ParameterErrors;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.tape.DecimalArithmetic;
import dev.staircase.solver.tape.Tape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Newton's method with many digits. Of surplus equations, pivoting picks the best. */
final class DecimalNewton {
  private static final int MOST_STEPS = 12;

  /** A converging step is at least this much shorter than the one before, in digits. */
  private static final int LEAST_GAIN = 2;

  private static final int SIDES = 3;

  /** The inverse of the Jacobian times three vectors. */
  static final class Steps {
    /** What is to be added to the point. */
    final Decimal[] step;

    /** How far the root moves, for each unit of relative error in the equations. */
    final Decimal[] noise;

    /** Likewise for errors that are always the same. */
    final Decimal[] response;

    /** The equation that gave each pivot. */
    private final int[] chosen;

    Steps(Decimal[] step, Decimal[] noise, Decimal[] response, int[] chosen) {
      this.chosen = chosen;
      this.step = step;
      this.noise = noise;
      this.response = response;
    }
  }

  private final Tape tape;
  private final DecimalTape linearization;
  private final DecimalArithmetic arithmetic;
  private final MathContext precision;
  private final int unknowns;
  private final int equations;

  DecimalNewton(TemplatePlan plan, DecimalArithmetic arithmetic) {
    this.arithmetic = arithmetic;
    precision = arithmetic.precision;
    tape = plan.tape(Formula.LINEARIZE);
    linearization = new DecimalTape(tape, plan.fallbacks().linearizationConstants, arithmetic);
    unknowns = plan.variableCount;
    equations = plan.equationCount;
  }

  /**
   * The simple root that a start leads to, to so many digits of its length; null if the steps do
   * not converge as they would to one.
   */
  Decimal @Nullable [] polish(Decimal[] parameters, Decimal[] start, int digits) {
    Decimal[] point = start;
    BigDecimal last = null;
    // Where all terms vanish at the root there is no noise, and the steps would go on for ever.
    BigDecimal origin = Vectors.norm(start).scaleByPowerOfTen(-digits);

    for (int round = 0; round < MOST_STEPS; round++) {
      Steps steps = at(parameters, point);
      if (steps == null) {
        return null;
      }
      Decimal[] step = steps.step;
      BigDecimal length = Vectors.norm(step);
      point = Vectors.add(point, step, precision);
      BigDecimal size = Vectors.norm(point).max(origin);
      if (length.compareTo(size.max(Vectors.norm(steps.noise)).scaleByPowerOfTen(-digits)) <= 0) {
        for (int j = 0; j < unknowns; j++) {
          point[j] = point[j].flushed(size.max(steps.noise[j].size()).scaleByPowerOfTen(-digits));
        }
        return point;
      } else if (last != null && length.scaleByPowerOfTen(LEAST_GAIN).compareTo(last) > 0) {
        return null;
      }
      last = length;
    }
    return null;
  }

  Decimal @Nullable [] step(Decimal[] parameters, Decimal[] point) {
    Steps steps = at(parameters, point);
    return steps == null ? null : steps.step;
  }

  /** Null where the Jacobian is singular. */
  @Nullable Steps at(Decimal[] parameters, Decimal[] point) {
    return at(parameters, point, null);
  }

  /** Likewise, but on the equations that other steps were taken on, so that the two compare. */
  @Nullable Steps at(Decimal[] parameters, Decimal[] point, @Nullable Steps like) {
    @Nullable Decimal[] slots = linearization.newSlots();
    System.arraycopy(parameters, 0, slots, 1, parameters.length);
    System.arraycopy(point, 0, slots, 1 + parameters.length, unknowns);
    linearization.execute(slots);
    Decimal[][] rows = new Decimal[equations][unknowns + SIDES];
    BigDecimal[] weights = new BigDecimal[equations];
    BigDecimal steepest = BigDecimal.ZERO;
    // Keeps an equation whose terms all vanish from outweighing the others without bound.
    BigDecimal length = Vectors.norm(point);
    BigDecimal reach = length.signum() == 0 ? BigDecimal.ONE : length.scaleByPowerOfTen(-10);
    for (int i = 0; i < equations; i++) {
      BigDecimal gradient = BigDecimal.ZERO;
      for (int j = 0; j < unknowns; j++) {
        rows[i][j] = output(slots, 2 * equations + i * unknowns + j);
        gradient = gradient.max(rows[i][j].size());
      }
      Decimal arbitrary = Decimal.of(ParameterErrors.direction(0, i));
      rows[i][unknowns] = output(slots, i).negate();
      rows[i][unknowns + 1] = arbitrary.multiply(output(slots, equations + i));
      rows[i][unknowns + 2] = arbitrary;

      weights[i] = gradient;
      steepest = steepest.max(gradient);
    }
    for (int i = 0; i < equations; i++) {
      if (weights[i].signum() != 0) {
        BigDecimal size =
            output(slots, equations + i)
                .size()
                .add(steepest.multiply(reach), MathContext.DECIMAL32);
        weights[i] = BigDecimal.ONE.divide(size, MathContext.DECIMAL32);
      }
    }
    return solve(rows, weights, like);
  }

  private Decimal output(@Nullable Decimal[] slots, int index) {
    return Objects.requireNonNull(slots[tape.outputs[index]]);
  }

  private @Nullable Steps solve(Decimal[][] rows, BigDecimal[] weights, @Nullable Steps like) {
    int[] chosen = new int[unknowns];
    Decimal[][] pivots = new Decimal[unknowns][];
    for (int k = 0; k < unknowns; k++) {
      int best = -1;
      BigDecimal largest = BigDecimal.ZERO;
      for (int i = 0; i < equations; i++) {
        BigDecimal size = rows[i][k].size().multiply(weights[i]);
        if (size.compareTo(largest) > 0 && (like == null || like.chosen[k] == i)) {
          largest = size;
          best = i;
        }
      }
      if (best < 0) {
        return null;
      }
      weights[best] = BigDecimal.ZERO;
      chosen[k] = best;
      pivots[k] = rows[best];
      Decimal inverse = pivots[k][k].reciprocal(precision);
      for (int j = k + 1; j < unknowns + SIDES; j++) {
        pivots[k][j] = Decimal.ZERO.add(pivots[k][j].multiply(inverse), precision);
      }
      for (int i = 0; i < equations; i++) {
        for (int j = k + 1; j < unknowns + SIDES && weights[i].signum() != 0; j++) {
          rows[i][j] = lessProduct(rows[i][j], rows[i][k], pivots[k][j]);
        }
      }
    }
    return new Steps(substitute(pivots, 0), substitute(pivots, 1), substitute(pivots, 2), chosen);
  }

  private Decimal[] substitute(Decimal[][] pivots, int side) {
    Decimal[] step = new Decimal[unknowns];
    for (int k = unknowns - 1; k >= 0; k--) {
      step[k] = pivots[k][unknowns + side];
      for (int j = k + 1; j < unknowns; j++) {
        step[k] = lessProduct(step[k], pivots[k][j], step[j]);
      }
    }
    return step;
  }

  /** What cancels is zero, so that noise never becomes a pivot. */
  private Decimal lessProduct(Decimal value, Decimal a, Decimal b) {
    if (a.isZero() || b.isZero()) {
      return value;
    }
    Decimal rest = value.subtract(a.multiply(b), precision);
    return arithmetic.denoised(rest.size(), value.size()).signum() == 0 ? Decimal.ZERO : rest;
  }
}
