package dev.staircase.processor.model;

import dev.staircase.processor.scalar.Memo;
import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.scalar.Scalars;
import java.util.List;
import java.util.Map;

/** Moves a model to a graph of its own, so that work on the copy leaves nothing in the original. */
public final class Copy {
  private final Scalars s = new Scalars();
  private final Memo<Node> images = new Memo<>();

  private Copy() {}

  public static Model of(Model model) {
    Copy copy = new Copy();
    Node objective = model.objective();
    return new Model(
        copy.s,
        model.unknowns().stream().map(copy::quantity).toList(),
        model.parameters().stream().map(copy::quantity).toList(),
        copy.all(model.equations()),
        model.conditions().stream()
            .map(it -> new Model.Condition(copy.image(it.value()), it.sign()))
            .toList(),
        model.given().stream()
            .map(it -> new Model.Given(copy.image(it.value()), it.place()))
            .toList(),
        objective == null ? null : copy.image(objective),
        copy.all(model.example()),
        model.lines(),
        Map.of());
  }

  private Quantity quantity(Quantity it) {
    return new Quantity(it.name(), it.shape(), it.isRotation(), all(it.entries()), it.place());
  }

  private List<Node> all(List<Node> formulas) {
    return formulas.stream().map(this::image).toList();
  }

  private Node image(Node formula) {
    return images.compute(formula, node -> true, this::twin);
  }

  private Node twin(Node node) {
    if (node.isStep()) {
      s.at(node.place());
      return s.apply(node.operation(), images.get(node.first()), images.get(node.last()));
    }
    return node.isConstant()
        ? s.of(node.value())
        : node.varies() ? s.unknown(node.name()) : s.parameter(node.name());
  }
}
