package dev.staircase.cli.report;

import dev.staircase.GroebnerOptions;
import dev.staircase.cli.points.Decimals;
import dev.staircase.compiler.lowering.ExactModel;
import dev.staircase.compiler.lowering.ExactPoint;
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
    ExactModel.Solutions found = exact.solve(options);
    if (!found.isFinite()) {
      return new LoweredExample(system, exact.reasons(), "Here " + found.remark() + ".", List.of());
    }
    List<ExactPoint> points = found.points();
    String columns =
        model.objective() == null
            ? ""
            : ", and last the objective. Those on edges, kinks and singular points come from further systems"
                + (found.isDegenerate() ? ". Here " + found.remark() : "");
    return new LoweredExample(
        system,
        exact.reasons(),
        (points.isEmpty() ? found.remark() : "The unknowns in declared order" + columns) + ".",
        Decimals.of(points, ExactPoint::values, digits).printed().stream()
            .map(point -> "(" + String.join(", ", point) + ")")
            .toList());
  }
}
