package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.model.Shape;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Puts values in for some parameters of a model, and makes the others unknowns. What is given then
 * becomes equations.
 */
public final class OpenParameters {
  private OpenParameters() {}

  /** Takes a model on a graph of its own. The new unknowns follow the declared ones. */
  public static FlatModel of(FlatModel model, Map<String, Rational> values) {
    List<Node> parameters = Quantity.flat(model.parameters());
    if (values.size() == parameters.size()) {
      return Instantiation.of(
          model,
          parameters.stream().map(it -> Objects.requireNonNull(values.get(it.name()))).toList());
    }
    Graph s = model.graph();
    Map<Node, Node> images = new HashMap<>();
    List<Quantity> unknowns = new ArrayList<>(model.unknowns());
    for (Quantity parameter : model.parameters()) {
      for (Node entry : parameter.entries()) {
        Rational value = values.get(entry.name());
        images.put(entry, value == null ? s.unknown(entry.name()) : s.of(value));
        if (value == null) {
          unknowns.add(
              new Quantity(
                  entry.name(),
                  Shape.SCALAR,
                  false,
                  List.of(images.getOrDefault(entry, entry)),
                  parameter.place()));
        }
      }
    }
    UnaryOperator<Node> image = it -> s.replace(List.of(it), images::get).get(0);
    List<Node> equations =
        Stream.concat(
                model.equations().stream(), model.relations().stream().map(FlatModel.Given::value))
            .map(image)
            .toList();
    Node objective = model.objective();
    return new FlatModel(
        s,
        unknowns,
        List.of(),
        equations,
        Map.of(),
        model.conditions().stream()
            .map(it -> new FlatModel.Condition(image.apply(it.value()), it.sign()))
            .toList(),
        List.of(),
        objective == null ? null : image.apply(objective),
        model.maximizes(),
        List.of(),
        model.lines(),
        Map.of());
  }
}
