package dev.staircase.compiler.model;

import dev.staircase.GroebnerOptions;
import dev.staircase.compiler.Model;
import dev.staircase.compiler.lowering.ExactModel;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.field.Rational;
import dev.staircase.solver.RealSolver;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The two ways to solve a model, each to a flat array. */
final class Solving {
  private Solving() {}

  static double[] exactly(SystemDefinition system, double... parameters) {
    List<Rational> values =
        Arrays.stream(parameters).mapToObj(BigDecimal::valueOf).map(Rational::of).toList();
    ExactModel exact = ExactModel.of(Objects.requireNonNull(system.model()), values, 20);
    return exact.solve(GroebnerOptions.defaults()).points().stream()
        .flatMap(it -> it.values(20).stream().limit(system.variables().size()))
        .mapToDouble(BigDecimal::doubleValue)
        .toArray();
  }

  /** Between spaces or bars. */
  static double[] numbers(String text) {
    return Arrays.stream(text.split("[ |]+", -1))
        .filter(word -> !word.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  static RealSolver solver(SystemDefinition system) {
    return Model.of(system).solver();
  }

  static double[] roots(RealSolver solver, double... parameters) {
    double[] roots = new double[solver.maxSolutions() * solver.variableCount()];
    return Arrays.copyOf(roots, solver.solveInto(parameters, roots) * solver.variableCount());
  }
}
