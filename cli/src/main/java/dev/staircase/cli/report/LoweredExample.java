package dev.staircase.cli.report;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.cli.points.Decimals;
import dev.staircase.compiler.lowering.ExactModel;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.List;

/** One instance of a model, solved exactly, as the lines that its page shows. */
record LoweredExample(
    List<String> system, List<String> reasons, String caption, List<String> solutions) {
  static LoweredExample of(
      FlatModel model, List<Rational> values, GroebnerOptions options, int digits) {
    ExactModel exact = ExactModel.of(model, values, digits);
    List<String> system = new ArrayList<>();
    system.add("variables: " + String.join(", ", exact.ring().variables()));
    exact.equations().forEach(f -> system.add(f + " = 0"));
    GroebnerBasis basis = exact.ring().groebnerBasis(exact.equations(), options);
    if (!basis.hasFinitelyManySolutions()) {
      String caption = "Here " + ExactModel.infinitelyMany(basis) + ".";
      return new LoweredExample(system, exact.reasons(), caption, List.of());
    }
    List<ExactModel.Solution> points = exact.solutions(basis.realSolutions(options).points());
    String columns = model.objective() == null ? "" : ", and last the objective";
    return new LoweredExample(
        system,
        exact.reasons(),
        (points.isEmpty() ? exact.whyNone(basis) : "The unknowns in declared order" + columns)
            + ".",
        Decimals.of(points, exact::values, digits).printed().stream()
            .map(point -> "(" + String.join(", ", point) + ")")
            .toList());
  }
}
