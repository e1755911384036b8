package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.model.Rotations;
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

  static void apply(IntermediateSystem system) {
    for (Quantity rotation : system.rotations()) {
      apply(system, rotation);
      Saturation.prune(system);
    }
  }

  private static void apply(IntermediateSystem system, Quantity rotation) {
    Graph s = system.s;
    List<Node> q = new ArrayList<>(List.of(s.of(1)));
    List<Node> turn = new ArrayList<>(List.of(system.chartValue()));
    for (String axis : List.of("x", "y", "z")) {
      q.add(
          system.helper(
              rotation.name() + "_" + axis, "is a Cayley coordinate of " + rotation.name()));
      turn.add(system.chartValue());
    }
    Node length = s.dot(q, q);
    List<Node> start =
        Rotations.ofQuaternion(s, turn).stream()
            .map(it -> s.divide(it, s.dot(turn, turn)))
            .toList();
    List<Node> matrix = Rotations.compose(s, start, Rotations.ofQuaternion(s, q));
    Map<Node, Node> images = new HashMap<>();
    rotation.entries().forEach(it -> images.put(it, s.divide(matrix.get(images.size()), length)));
    system.substitute(images);
    system.tidy();
    Fractions fractions = new Fractions(system.algebra, Node::varies);
    system.equations.replaceAll(f -> without(system, fractions.numerator(f), length));
    system.exclusions.replaceAll(f -> without(system, fractions.numerator(f), length));
    system.exclusions.add(length);
  }

  /** Where R'R was written, a factor is left that is never zero. */
  private static Node without(IntermediateSystem system, Node polynomial, Node factor) {
    Optional<ParametricPolynomial> quotient =
        system.algebra.expand(polynomial).over(system.algebra.expand(factor));
    return quotient.map(it -> without(system, it.formula(), factor)).orElse(polynomial);
  }
}
