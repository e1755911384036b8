package dev.staircase.processor.lowering;

import dev.staircase.processor.model.Quantity;
import dev.staircase.processor.model.Rotations;
import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.scalar.Scalars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives each unknown rotation in space Cayley's three coordinates, after an arbitrary turn. They
 * miss the rotations that are half a turn from that one, which no data favour and which a solver's
 * second chart covers.
 */
final class RotationCharts {
  private RotationCharts() {}

  static void apply(Draft draft) {
    for (Quantity rotation : draft.rotations()) {
      apply(draft, rotation);
      Saturation.prune(draft);
    }
  }

  private static void apply(Draft draft, Quantity rotation) {
    Scalars s = draft.s;
    List<Node> q = new ArrayList<>(List.of(s.of(1)));
    List<Node> turn = new ArrayList<>(List.of(draft.chartValue()));
    for (String axis : List.of("x", "y", "z")) {
      q.add(
          draft.helper(
              rotation.name() + "_" + axis, "is a Cayley coordinate of " + rotation.name()));
      turn.add(draft.chartValue());
    }
    Node length = s.dot(q, q);
    List<Node> start =
        Rotations.ofQuaternion(s, turn).stream()
            .map(it -> s.divide(it, s.dot(turn, turn)))
            .toList();
    List<Node> matrix = Rotations.compose(s, start, Rotations.ofQuaternion(s, q));
    Map<Node, Node> images = new HashMap<>();
    rotation.entries().forEach(it -> images.put(it, s.divide(matrix.get(images.size()), length)));
    draft.substitute(images);
    draft.tidy();
    Fractions fractions = new Fractions(draft.algebra, Node::varies);
    draft.equations.replaceAll(f -> without(draft, fractions.numerator(f), length));
    draft.exclusions.replaceAll(f -> without(draft, fractions.numerator(f), length));
    draft.exclusions.add(length);
  }

  /** Where R'R was written, a factor is left that is never zero. */
  private static Node without(Draft draft, Node polynomial, Node factor) {
    Optional<FormulaPolynomial> quotient =
        draft.algebra.expand(polynomial).over(draft.algebra.expand(factor));
    return quotient.map(it -> without(draft, it.formula(), factor)).orElse(polynomial);
  }
}
