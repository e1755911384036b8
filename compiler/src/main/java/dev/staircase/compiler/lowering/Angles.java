package dev.staircase.compiler.lowering;

import static dev.staircase.solver.tape.Operation.COS;
import static dev.staircase.solver.tape.Operation.SIN;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Infix;
import dev.staircase.compiler.graph.LinearForm;
import dev.staircase.compiler.graph.Node;
import dev.staircase.solver.tape.Operation;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Gives each unknown angle a cosine and a sine, which unlike a half tangent miss no angle. */
final class Angles {

  private final Graph s;
  private final ModelAlgebra algebra;
  private final List<Angle> angles;
  private final Map<Node, Turn> turns = new HashMap<>();

  /** What is always added to an angle in radians, so that the helpers may stand for the sum. */
  private final Map<Node, Node> shifts = new HashMap<>();

  /** With {@code shifted}, the helpers of an angle may stand for its sum with a constant. */
  Angles(IntermediateSystem system, boolean shifted) {
    s = system.s;
    algebra = system.algebra;
    angles = system.source.angles();
    Graph.reach(system.equations).stream()
        .filter(it -> shifted && isCircular(it))
        .forEach(this::noteShift);
    for (Angle angle : angles) {
      Node unknown = angle.unknown();
      Node shift = shifts.getOrDefault(unknown, s.of(0));
      String shown = Infix.of(s.add(s.multiply(unknown, angle.unit()), shift));
      Turn turn =
          new Turn(
              system.helper("cos_" + unknown.name(), "is cos(" + shown + ")"),
              system.helper("sin_" + unknown.name(), "is sin(" + shown + ")"));
      turns.put(unknown, turn);
      system.unknowns.remove(unknown);
      Node radians = s.subtract(s.apply(Operation.ATAN2, turn.sin(), turn.cos()), shift);
      system.recovered.set(system.recovered.indexOf(unknown), s.divide(radians, angle.unit()));
      system.equations.add(
          s.subtract(s.add(s.power(turn.cos(), 2), s.power(turn.sin(), 2)), s.of(1)));
    }
  }

  static boolean isCircular(Node node) {
    return node.varies() && (node.is(SIN) || node.is(COS));
  }

  private void noteShift(Node function) {
    multiples(function)
        .filter(multiples -> multiples.size() == 1)
        .orElse(Map.of())
        .forEach(
            (unknown, multiple) ->
                shifts.merge(
                    unknown,
                    s.divide(offset(function), s.of(multiple)),
                    (a, b) -> a.equals(b) ? a : s.of(0)));
  }

  Turn turnOf(Node unknown) {
    return Objects.requireNonNull(turns.get(unknown));
  }

  boolean isAngle(Node unknown) {
    return turns.containsKey(unknown);
  }

  /** Whether this sine or cosine is of an integer combination of the angles, in their units. */
  boolean canExpand(Node function) {
    return multiples(function).isPresent();
  }

  /** The integers of that combination that are not zero. */
  private Optional<Map<Node, Integer>> multiples(Node function) {
    Map<Node, Integer> multiples = new LinkedHashMap<>();
    for (Node input : Relations.inputs(function).stream().filter(Node::varies).toList()) {
      Optional<Integer> multiple =
          angles.stream()
              .filter(it -> it.unknown().equals(input))
              .findFirst()
              .flatMap(it -> it.multipleIn(function.first(), algebra));
      if (multiple.isEmpty()) {
        return Optional.empty();
      } else if (multiple.get() != 0) {
        multiples.put(input, multiple.get());
      }
    }
    return Optional.of(multiples);
  }

  /** The argument where all angles are zero. */
  private Node offset(Node function) {
    return collected(
        s.replace(List.of(function.first()), it -> it.isInput() && it.varies() ? s.of(0) : null)
            .get(0));
  }

  private Node collected(Node sum) {
    return LinearForm.sum(s, LinearForm.of(s, sum));
  }

  /** By the addition theorems. The function lowers the cosine and the sine of the parameters. */
  Node expand(Node function, UnaryOperator<Node> lower) {
    Turn total = new Turn(s.of(1), s.of(0));
    Node offset = offset(function);
    for (Map.Entry<Node, Integer> term : multiples(function).orElseThrow().entrySet()) {
      total =
          total.plus(
              s, multiple(Objects.requireNonNull(turns.get(term.getKey())), term.getValue()));
      Node shift = shifts.getOrDefault(term.getKey(), s.of(0));
      offset = s.subtract(offset, s.multiply(s.of(term.getValue()), shift));
    }
    offset = collected(offset);
    total =
        total.plus(
            s, new Turn(lower.apply(s.apply(COS, offset)), lower.apply(s.apply(SIN, offset))));
    return function.is(COS) ? total.cos() : total.sin();
  }

  /** Chebyshev's recurrence, in which a cosine needs no sine. */
  private Turn multiple(Turn turn, int times) {
    Turn before = new Turn(s.of(1), s.of(0));
    Turn now = turn;
    Node twice = s.multiply(s.of(2), turn.cos());
    for (int k = 1; k < Math.abs(times); k++) {
      Turn next =
          new Turn(
              s.subtract(s.multiply(twice, now.cos()), before.cos()),
              s.subtract(s.multiply(twice, now.sin()), before.sin()));
      before = now;
      now = next;
    }
    return times < 0 ? new Turn(now.cos(), s.negate(now.sin())) : now;
  }
}
