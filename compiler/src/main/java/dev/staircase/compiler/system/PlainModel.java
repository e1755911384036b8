package dev.staircase.compiler.system;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.model.Shape;
import dev.staircase.compiler.text.Snippet;
import dev.staircase.text.Expression;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Plain polynomials over QQ as a model: the inverse of {@link WrittenOut}. */
final class PlainModel {
  private final Graph graph = Graph.overReals();
  private final Map<String, Node> scope = new HashMap<>();

  private PlainModel() {}

  static FlatModel of(SystemDefinition system) {
    return new PlainModel().read(system);
  }

  private FlatModel read(SystemDefinition system) {
    List<Quantity> unknowns = declare(system.variables(), graph::unknown, system.place());
    List<Quantity> parameters = declare(system.parameters(), graph::parameter, system.place());
    system
        .definitions()
        .forEach(it -> scope.put(it.name(), graph.named(node(it.value()), it.name())));
    List<Node> equations = system.equations().stream().map(it -> node(it.value())).toList();
    return new FlatModel(
        graph,
        unknowns,
        parameters,
        equations,
        Map.of(),
        List.of(),
        List.of(),
        null,
        false,
        List.of(),
        system.lines(),
        Map.of());
  }

  private List<Quantity> declare(List<String> names, Function<String, Node> input, Snippet place) {
    return names.stream()
        .map(
            name ->
                new Quantity(
                    name,
                    Shape.SCALAR,
                    false,
                    List.of(scope.computeIfAbsent(name, input)),
                    place::error))
        .toList();
  }

  private Node node(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return graph.of(constant.value());
    } else if (expression instanceof Expression.Name name) {
      return Objects.requireNonNull(scope.get(name.name()));
    } else if (expression instanceof Expression.Sum sum) {
      return graph.sum(sum.terms().stream().map(this::node).toList());
    } else if (expression instanceof Expression.Product product) {
      return product.factors().stream().map(this::node).reduce(graph.of(1), graph::multiply);
    } else if (expression instanceof Expression.Negation negation) {
      return graph.negate(node(negation.operand()));
    } else if (expression instanceof Expression.Power power) {
      return graph.power(node(power.base()), power.exponent());
    }
    Expression.Quotient quotient = (Expression.Quotient) expression;
    return graph.divide(node(quotient.dividend()), graph.of(quotient.divisor()));
  }
}
