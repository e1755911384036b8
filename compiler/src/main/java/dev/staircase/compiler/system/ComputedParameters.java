package dev.staircase.compiler.system;

import dev.staircase.compiler.graph.Ball;
import dev.staircase.compiler.graph.Enclosures;
import dev.staircase.compiler.graph.Evaluation;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Infix;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A model with functions in its coefficients only, as plain polynomials. Each formula that has such
 * a function, and no unknown, becomes a parameter.
 *
 * @param formulas for each parameter of the polynomials, what it is in those of the model
 */
public record ComputedParameters(
    SystemDefinition polynomials, List<Node> parameters, List<Node> formulas) {
  /** Enough to round to the nearest double. */
  private static final int DIGITS = 20;

  public static ComputedParameters of(SystemDefinition system) {
    FlatModel model = system.toModel();
    Graph s = model.graph();
    Map<Node, Node> images = new LinkedHashMap<>();
    for (Node node : Graph.reach(model.equations(), it -> !isComputed(it))) {
      if (isComputed(node)) {
        images.put(node, s.parameter(model.unusedName("coefficient", images.values())));
      } else if (node.isInput() && !node.varies()) {
        images.put(node, node);
      }
    }
    WrittenOut written =
        WrittenOut.of(s.replace(model.equations(), images::get), Map.of(), system.place());
    return new ComputedParameters(
        new SystemDefinition(
            system.variables(),
            images.values().stream().map(Node::name).toList(),
            system.order(),
            system.field(),
            written.definitions(),
            written.equations(),
            system.generation(),
            system.place(),
            null),
        Quantity.flat(model.parameters()),
        List.copyOf(images.keySet()));
  }

  private static boolean isComputed(Node node) {
    return !node.varies()
        && Graph.reach(List.of(node)).stream().anyMatch(it -> it.isStep() && !it.isArithmetic());
  }

  /**
   * The parameters of the polynomials, each right in its own last place, so that zero stays zero.
   *
   * @throws UndefinedOperationException if one has no real value
   */
  public List<Rational> at(List<Rational> values) {
    return new Enclosures(DIGITS)
        .decide(Evaluation.bitsToRound(2 * DIGITS), constants -> at(values, constants));
  }

  private List<Rational> at(List<Rational> values, Evaluation constants) {
    Map<Node, Ball> inputs = new HashMap<>();
    parameters.forEach(it -> inputs.put(it, constants.of(values.get(inputs.size()))));
    Evaluation point = constants.at(inputs);
    List<Rational> computed = new ArrayList<>();
    for (Node formula : formulas) {
      Ball value =
          point
              .of(formula)
              .orElseThrow(
                  () -> new UndefinedOperationException(Infix.of(formula) + " has no real value"));
      computed.add(Rational.of(point.rounded(value, DIGITS)));
    }
    return computed;
  }
}
