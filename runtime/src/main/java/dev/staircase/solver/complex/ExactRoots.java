package dev.staircase.solver.complex;

import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.groebner.Settings;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import dev.staircase.quotient.Presentation;
import dev.staircase.roots.Point;
import dev.staircase.roots.UnivariateForm;
import dev.staircase.solver.plan.Formula;
import dev.staircase.solver.plan.TemplatePlan;
import dev.staircase.solver.tape.Tape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Solves an instance over QQ, where every double is a fraction and no scale can hide a root. */
public final class ExactRoots {
  /** The work grows with the distance, in bits, between the largest and the smallest value. */
  private static final int MOST_SPREAD = 400;

  private ExactRoots() {}

  static boolean areAffordable(TemplatePlan plan, double[] parameters) {
    return plan.solutionCount <= TemplatePlan.MOST_EXACT_SOLUTIONS
        && !plan.fallbacks().exactConstants.isEmpty()
        && spread(parameters) <= MOST_SPREAD;
  }

  static int spread(double[] parameters) {
    int largest = 0;
    int smallest = 0;
    for (double value : parameters) {
      int exponent = value == 0 ? 0 : Math.getExponent(value);
      largest = Math.max(largest, exponent);
      smallest = Math.min(smallest, exponent);
    }
    return largest - smallest;
  }

  /** Offers every root to the pool, or returns false if they are infinitely many. */
  static boolean collect(TemplatePlan plan, double[] parameters, RootPool pool) {
    List<Rational> exact = new ArrayList<>();
    for (double parameter : parameters) {
      exact.add(Rational.of(new BigDecimal(parameter)));
    }
    List<Point> points = of(plan, exact);
    if (points == null) {
      return false;
    }
    pool.clear();
    for (Point point : points) {
      double[] parts = point.parts();
      if (point.multiplicity() > 1 || pool.offer(parts) == RootPool.REJECTED) {
        pool.offerExact(parts);
      }
    }
    return true;
  }

  /** All complex roots of an instance; null if they are infinitely many. */
  public static @Nullable List<Point> of(TemplatePlan plan, List<Rational> parameters) {
    List<String> names = new ArrayList<>();
    for (int j = 0; j < plan.variableCount; j++) {
      names.add("x" + j);
    }
    MonomialOrder order = MonomialOrder.of(MonomialOrder.Kind.GREVLEX, names.size());
    Ring ring = Ring.of(names, order, Field.QQ);
    Presentation ideal =
        Presentation.compute(ring, equations(plan, ring, parameters), Settings.plain());
    return ideal.isFinite()
        ? Point.complex(UnivariateForm.of(ideal.quotient("roots"), Settings.plain()))
        : null;
  }

  /** Runs the equations' tape on polynomials. What depends on an absolute value is left out. */
  private static List<Terms> equations(TemplatePlan plan, Ring ring, List<Rational> parameters) {
    Tape tape = plan.tape(Formula.EVALUATE);
    List<Rational> constants = plan.fallbacks().exactConstants;
    @Nullable Terms[] slots = new Terms[tape.slotCount];
    slots[0] = ring.one();
    for (int i = 0; i < parameters.size(); i++) {
      slots[1 + i] = ring.constant(parameters.get(i));
    }
    for (int j = 0; j < plan.variableCount; j++) {
      slots[1 + parameters.size() + j] = ring.variable(j);
    }
    int[] code = tape.code;
    for (int at = 0; at < code.length; ) {
      int target = code[at++];
      int terms = code[at++];
      boolean known = terms >= 0;
      TermsBuilder sum = new TermsBuilder(ring);
      for (at += known ? 0 : 1; terms > 0; terms--, at += 3) {
        Terms left = slots[code[at + 1]];
        Terms right = slots[code[at + 2]];
        if (left == null || right == null) {
          known = false;
        } else if (known) {
          sum.add(ring.scale(ring.multiply(left, right), constants.get(code[at])));
        }
      }
      slots[target] = known ? sum.build() : null;
    }
    List<Terms> equations = new ArrayList<>();
    for (int i = 0; i < plan.equationCount; i++) {
      equations.add(Objects.requireNonNull(slots[tape.outputs[i]]));
    }
    return equations;
  }
}
