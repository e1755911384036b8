package dev.staircase.compiler.lowering;

import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.DecimalArithmetic;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** One instance of a model, which is solved exactly. */
public final class ExactModel {
  /** The end of the message on equations that have no solution, and outnumber the unknowns. */
  public static final String SURPLUS =
      ". There are more equations than unknowns; for the best fit, put the sum of their squared"
          + " errors under 'minimize'";

  /**
   * What an instance comes to.
   *
   * @param points in the order of a solver; empty if they are not finitely many
   * @param remark what to say if there are no points
   * @param proven whether the engine's answers are certain, rather than very probable
   */
  public record Solutions(
      List<ExactPoint> points, boolean isFinite, String remark, boolean proven) {}

  private final FlatModel model;
  private final ExactCase system;
  private final int digits;

  private ExactModel(FlatModel instance, int digits, boolean simplifies) {
    model = instance;
    this.digits = digits;
    ModelAlgebra algebra = new ModelAlgebra(model);
    system = new ExactCase(ModelEquations.of(model, algebra), algebra, digits, simplifies);
  }

  /**
   * Takes a value for each flat parameter.
   *
   * @throws UndefinedOperationException if the values are no valid instance
   */
  public static ExactModel of(FlatModel model, List<Rational> values, int digits) {
    return new ExactModel(Instantiation.of(model.copy(), values), digits, true);
  }

  /** Likewise, but every declared unknown other than an angle stays in the ring. */
  public static ExactModel inAllUnknowns(FlatModel model, List<Rational> values, int digits) {
    return new ExactModel(Instantiation.of(model.copy(), values), digits, false);
  }

  /** In the declared unknowns and the helpers. */
  public PolynomialRing ring() {
    return system.ring();
  }

  public List<Polynomial> equations() {
    return system.equations();
  }

  /** Why each helper is there, and what else was done. */
  public List<String> reasons() {
    return system.reasons();
  }

  public Solutions solve(GroebnerOptions options) {
    ExactCase.Outcome outcome = system.solve(options);
    if (outcome.dimension() > 0) {
      return new Solutions(List.of(), false, infinitelyMany(outcome.dimension()), outcome.proven());
    }
    SortedMap<BigDecimal[], ExactPoint> sorted = new TreeMap<>(Arrays::compare);
    for (ExactPoint point : outcome.points()) {
      List<BigDecimal> key = new ArrayList<>(point.values(digits + DecimalArithmetic.NOISE_DIGITS));
      Collections.rotate(key, model.objective() == null ? 0 : 1);
      // Points that agree in all these digits are still two.
      key.add(BigDecimal.valueOf(sorted.size()));
      sorted.put(key.toArray(BigDecimal[]::new), point);
    }
    return new Solutions(
        List.copyOf(sorted.values()), true, whyNone(outcome.dimension() < 0), outcome.proven());
  }

  private String whyNone(boolean contradictory) {
    boolean surplus = model.objective() == null && equations().size() > ring().variables().size();
    if (contradictory && model.objective() == null) {
      return "The equations contradict each other" + (surplus ? SURPLUS : "");
    }
    return (model.objective() == null ? "No real solution" : "No real stationary point")
        + (model.conditions().isEmpty() ? " exists" : " satisfies 'where'")
        + (surplus ? SURPLUS : "");
  }

  static String infinitelyMany(int dimension) {
    return "the model has infinitely many solutions (dimension %s), counting complex ones; add an equation, or exclude the unwanted ones with != under 'where'"
        .formatted(dimension);
  }
}
