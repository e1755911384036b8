package dev.staircase.compiler.closedform;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.lowering.PolynomialForm;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.solver.plan.ModelTables;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tells when a condition keeps at most one of two roots, as "to the left of" does for two circles.
 */
final class Sidedness {
  private Sidedness() {}

  /**
   * Whether a condition has opposite values at the two roots of the last step.
   *
   * @param values of the polynomial form's unknowns, in the roots
   */
  static boolean keepsOne(PolynomialForm form, Step last, List<Node> values) {
    if (last.degree() != 2) {
      return false;
    }
    Graph s = form.algebra.graph;
    List<Node> unknowns = form.unknowns();
    List<Node> written =
        form.source.conditions().stream()
            .filter(it -> it.sign() != FlatModel.Sign.NOT_ZERO)
            .map(FlatModel.Condition::value)
            .toList();
    List<Node> conditions =
        s.replace(
            form.withTurns(written),
            it -> it.isInput() && unknowns.contains(it) ? values.get(unknowns.indexOf(it)) : null);
    Node half = s.parameter("half");
    List<Node> here = s.replace(conditions, root(s, last, half)::get);
    List<Node> there = s.replace(conditions, root(s, last, s.negate(half))::get);
    return IntStream.range(0, here.size())
        .anyMatch(
            i ->
                !form.algebra.vanishes(here.get(i))
                    && form.algebra.vanishes(s.add(here.get(i), there.get(i))));
  }

  /** The point so far beside the middle of the two. */
  private static Map<Node, Node> root(Graph s, Step step, Node way) {
    Node a = step.coefficients().get(0);
    Node b = step.coefficients().get(1);
    Node c = step.coefficients().get(2);
    if (step.kind() == ModelTables.POLYNOMIAL) {
      return Map.of(step.root().first(), s.subtract(way, s.divide(b, s.multiply(s.of(2), c))));
    }
    Node along = s.negate(s.divide(c, s.add(s.power(a, 2), s.power(b, 2))));
    return Map.of(
        step.root().first(),
        s.subtract(s.multiply(along, a), s.multiply(way, b)),
        step.root().second(),
        s.add(s.multiply(along, b), s.multiply(way, a)));
  }
}
