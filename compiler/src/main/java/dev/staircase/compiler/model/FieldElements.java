package dev.staircase.compiler.model;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.error.StaircaseException;
import dev.staircase.error.SyntaxException;
import dev.staircase.scalar.Extension;
import dev.staircase.scalar.Scalar;
import dev.staircase.solver.tape.Operation;
import dev.staircase.text.Constants;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of a model that stand for elements of an extension field: its letters, and the
 * reciprocals of formulas in them. With those as inputs, such a model is polynomial.
 */
final class FieldElements {
  private final Graph s;
  private final Extension field;
  private final Constants constants;
  private final Map<Node, Scalar> values = new HashMap<>();

  FieldElements(Graph graph, Extension field, Constants constants) {
    s = graph;
    this.field = field;
    this.constants = constants;
  }

  /** A letter that is the name of a parameter's entry takes that entry's place. */
  void declareLetters(List<Node> parameters, Scope scope) {
    for (int i = 0; i < field.letters().size(); i++) {
      String letter = field.letters().get(i);
      Node input =
          parameters.stream().filter(it -> it.name().equals(letter)).findAny().orElse(null);
      if (input == null) {
        input = s.parameter(letter);
        scope.define(letter, Array.of(input));
      }
      values.put(input, field.letter(i));
    }
  }

  /** The formulas, with an input in place of each reciprocal that lies in the field. */
  List<Node> withoutReciprocals(List<Node> formulas) {
    Map<Node, Node> inputs = new HashMap<>();
    for (Node node : Graph.reach(formulas)) {
      Scalar reciprocal = node.is(Operation.INVERT) ? valueAtItsPlace(node) : null;
      if (reciprocal != null) {
        Node input = s.parameter("1/");
        values.put(input, reciprocal);
        inputs.put(node, input);
      }
    }
    return s.replace(formulas, inputs::get);
  }

  Map<Node, Scalar> values() {
    return Map.copyOf(values);
  }

  private @Nullable Scalar valueAtItsPlace(Node reciprocal) {
    try {
      for (Node node : Graph.reach(List.of(reciprocal), it -> !values.containsKey(it))) {
        if (values.computeIfAbsent(node, this::value) == null) {
          return null;
        }
      }
      return values.get(reciprocal);
    } catch (StaircaseException e) {
      String reason = e instanceof SyntaxException syntax ? syntax.reason() : e.getMessage();
      throw Objects.requireNonNull(reciprocal.place()).error(String.valueOf(reason));
    }
  }

  private @Nullable Scalar value(Node node) {
    if (!node.isStep()) {
      return node.isConstant() ? field.of(node.value()) : null;
    }
    Scalar a = Objects.requireNonNull(values.get(node.first()));
    Scalar b = Objects.requireNonNull(values.get(node.last()));
    return switch (node.operation()) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.add(b.negate());
      case MULTIPLY -> a.multiply(b);
      case NEGATE -> a.negate();
      case INVERT -> constants.inverse(a, 0);
      default -> null;
    };
  }
}
