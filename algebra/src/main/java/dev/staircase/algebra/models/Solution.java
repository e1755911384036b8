package dev.staircase.algebra.models;

import dev.staircase.Polynomial;
import dev.staircase.algebra.real.AlgebraicPoint;
import dev.staircase.algebra.real.RealNumber;
import dev.staircase.compiler.lowering.ExactPoint;
import dev.staircase.compiler.lowering.PolynomialModel;
import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * An exact solution of a model. Its values are those of the flat unknowns in declared order, and
 * then that of the objective if there is one.
 */
public final class Solution {
  /** Of a fraction of half a turn that is recognised as one. */
  private static final int LARGEST_DENOMINATOR = 720;

  private static final int DIGITS = 30;

  private final PolynomialModel model;
  private final AlgebraicPoint point;
  private final ExactPoint values;
  private final List<Polynomial> objective;
  private final Supplier<OptionalInt> multiplicity;

  private Solution(
      PolynomialModel model,
      AlgebraicPoint point,
      ExactPoint values,
      List<Polynomial> objective,
      Supplier<OptionalInt> multiplicity) {
    this.model = model;
    this.point = point;
    this.values = values;
    this.objective = objective;
    this.multiplicity = multiplicity;
  }

  /** In lexicographic order. A point stands for one in each turn that the conditions allow. */
  static List<Solution> of(
      PolynomialModel model,
      List<AlgebraicPoint> points,
      List<Polynomial> objective,
      Function<AlgebraicPoint, OptionalInt> multiplicity) {
    List<Solution> solutions = new ArrayList<>();
    for (AlgebraicPoint point : points) {
      model
          .wayBack()
          .apply(point::toBigDecimals)
          .forEach(
              it ->
                  solutions.add(
                      new Solution(model, point, it, objective, () -> multiplicity.apply(point))));
    }
    // Points that agree in these digits keep their exact order.
    solutions.sort(
        Comparator.comparing(
            it -> it.toBigDecimals(DIGITS).toArray(BigDecimal[]::new), Arrays::compare));
    return solutions;
  }

  /** To this many significant digits. */
  public List<BigDecimal> toBigDecimals(int digits) {
    return values.values(digits);
  }

  public double[] toDoubles() {
    return toBigDecimals(DIGITS).stream().mapToDouble(BigDecimal::doubleValue).toArray();
  }

  /**
   * As {@link RealNumber#toString}. An angle is a fraction of a turn, such as {@code pi/3}, or else
   * is given by {@code acos}.
   */
  public List<String> exactForms() {
    List<BigDecimal> decimals = toBigDecimals(DIGITS);
    List<String> forms = new ArrayList<>();
    for (PolynomialModel.Reading reading : model.declared().values()) {
      forms.add(
          reading instanceof PolynomialModel.Turning angle
              ? form(angle, decimals.get(forms.size()).doubleValue())
              : point.valueOf(((PolynomialModel.Value) reading).value()).toString());
    }
    objective.forEach(f -> forms.add(point.valueOf(f).toString()));
    return forms;
  }

  private String form(PolynomialModel.Turning angle, double value) {
    RealNumber cosine = point.valueOf(angle.cos());
    double halfTurns = value / angle.halfTurn().doubleValue() / (angle.timesPi() ? Math.PI : 1);
    String unit = angle.timesPi() ? "pi" : "";
    for (int parts = 1; parts <= LARGEST_DENOMINATOR; parts++) {
      long whole = Math.round(halfTurns * parts);
      if (Math.abs(halfTurns * parts - whole) < 1e-9
          && isCosineOfFraction(cosine.minimalPolynomial(), parts)) {
        return times(angle.halfTurn().multiply(Rational.of(whole, parts)), unit);
      }
    }
    String arc =
        times(
                Rational.of(point.signOf(angle.sin())).multiply(angle.halfTurn()),
                "acos(" + cosine + ")")
            + (angle.timesPi() ? "" : "/pi");
    Rational turns = angle.halfTurn().multiply(Rational.of(2 * Math.round(halfTurns / 2)));
    return turns.isZero()
        ? arc
        : arc + (turns.signum() < 0 ? " - " : " + ") + times(turns.abs(), unit);
  }

  /** Whether so many times the angle has the cosine 1 or -1, by Chebyshev's recurrence. */
  private static boolean isCosineOfFraction(Polynomial minimal, int parts) {
    Polynomial t = minimal.ring().variable(0);
    Polynomial before = t;
    Polynomial now = minimal.ring().one();
    for (int k = 0; k < parts; k++) {
      Polynomial next =
          t.multiply(now).multiply(2).subtract(before).divide(List.of(minimal)).remainder();
      before = now;
      now = next;
    }
    return now.pow(2).equals(minimal.ring().one());
  }

  private static String times(Rational factor, String formula) {
    if (formula.isEmpty() || factor.isZero()) {
      return factor.toString();
    }
    String above =
        factor.numerator().abs().equals(BigInteger.ONE)
            ? (factor.signum() < 0 ? "-" : "")
            : factor.numerator() + "*";
    return above + formula + (factor.isInteger() ? "" : "/" + factor.denominator());
  }

  /**
   * As a solution of the equations, once they are polynomials. Empty if the complex solutions near
   * it are infinitely many.
   */
  public OptionalInt multiplicity() {
    return multiplicity.get();
  }

  /** In doubles. */
  @Override
  public String toString() {
    return Arrays.toString(toDoubles());
  }
}
