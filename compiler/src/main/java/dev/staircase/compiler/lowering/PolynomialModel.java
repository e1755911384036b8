package dev.staircase.compiler.lowering;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A model without parameters as polynomial equations and conditions. Its solutions are their real
 * points, one for one but for the turns of an angle.
 *
 * @param ring in grevlex: any helpers, and the declared names that are no angles
 * @param formulas further formulas that were asked for, each as a numerator and a denominator
 * @param declared for each declared name, what it is in the ring
 * @param narrowed the angles with a bound that was moved inwards by less than 1e-12 radians
 * @param spansTurns whether the bounds of an angle hold some of its values twice
 * @param wayBack from a point's coordinates, with so many digits right, to the solutions that it
 *     stands for
 */
public record PolynomialModel(
    PolynomialRing ring,
    List<Polynomial> equations,
    List<Comparison> conditions,
    List<Quotient> formulas,
    Map<String, Reading> declared,
    List<String> narrowed,
    boolean spansTurns,
    Function<IntFunction<List<BigDecimal>>, List<ExactPoint>> wayBack) {

  /** Of a polynomial with zero. */
  public record Comparison(Polynomial value, FlatModel.Sign sign) {}

  /** Its denominator is among the conditions, as not zero. */
  public record Quotient(Polynomial numerator, Polynomial denominator) {}

  /** What a declared name is in the ring. */
  public sealed interface Reading {}

  /** The value of a polynomial. */
  public record Value(Polynomial value) implements Reading {}

  /** An angle, of which half a turn is a rational number, times pi or not. */
  public record Turning(Polynomial cos, Polynomial sin, Rational halfTurn, boolean timesPi)
      implements Reading {}

  /** Plain polynomials, over any field. */
  public static PolynomialModel of(
      PolynomialRing ring, List<Polynomial> equations, List<Polynomial> formulas) {
    Map<String, Reading> declared = new LinkedHashMap<>();
    ring.variables().forEach(x -> declared.put(x, new Value(ring.variable(x))));
    return new PolynomialModel(
        ring,
        equations,
        List.of(),
        formulas.stream().map(f -> new Quotient(f, ring.one())).toList(),
        declared,
        List.of(),
        false,
        point -> List.of(new ExactPoint(point, false)));
  }

  /**
   * Takes a model without parameters, and leaves its objective to the way back.
   *
   * @param withConditions whether those of {@code where} become polynomials too. Else the way back
   *     judges them, and only what is never zero is listed
   * @throws UndefinedOperationException if a coefficient is no algebraic number
   */
  public static PolynomialModel of(FlatModel model, List<Node> formulas, boolean withConditions) {
    return new ModelPolynomials(model, formulas, withConditions).result();
  }

  /**
   * With its conditions, and with its objective, if it has one, as a formula that divides by
   * nothing.
   */
  public static PolynomialModel withObjective(FlatModel model) {
    return new ModelPolynomials(model, Stream.ofNullable(model.objective()).toList(), true)
        .withoutDenominators()
        .result();
  }
}
