package dev.staircase.compiler.lowering;

import static dev.staircase.solver.tape.Operation.COS;
import static dev.staircase.solver.tape.Operation.SIN;

import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Infix;
import dev.staircase.compiler.graph.LinearForm;
import dev.staircase.compiler.graph.Node;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.UnaryOperator;

/** Gives each unknown angle a cosine and a sine, which unlike a half tangent miss no angle. */
final class Angles {
  private record Turn(Node cos, Node sin) {}

  private final Graph s;
  private final Map<Node, Turn> turns = new HashMap<>();

  /** What is always added to an angle, so that the helpers may stand for the sum. */
  private final Map<Node, Node> shifts = new HashMap<>();

  Angles(IntermediateSystem system) {
    s = system.s;
    Graph.reach(system.equations).stream().filter(Angles::isCircular).forEach(this::noteShift);
    for (Node angle : system.source.angles()) {
      Node shift = shifts.getOrDefault(angle, s.of(0));
      String shown = Infix.of(s.add(angle, shift));
      Turn turn =
          new Turn(
              system.helper("cos_" + angle.name(), "is cos(" + shown + ")"),
              system.helper("sin_" + angle.name(), "is sin(" + shown + ")"));
      turns.put(angle, turn);
      system.unknowns.remove(angle);
      system.recovered.set(
          system.recovered.indexOf(angle),
          s.subtract(s.apply(Operation.ATAN2, turn.sin, turn.cos), shift));
      system.equations.add(s.subtract(s.add(s.power(turn.cos, 2), s.power(turn.sin, 2)), s.of(1)));
    }
  }

  static boolean isCircular(Node node) {
    return node.varies() && (node.is(SIN) || node.is(COS));
  }

  private void noteShift(Node function) {
    SortedMap<Node, Rational> form = LinearForm.of(s, function.first());
    List<Node> varying = form.keySet().stream().filter(Node::varies).toList();
    if (varying.size() == 1) {
      Rational multiple = Objects.requireNonNull(form.remove(varying.get(0)));
      Node shift = s.divide(LinearForm.sum(s, form), s.of(multiple));
      shifts.merge(varying.get(0), shift, (a, b) -> a.equals(b) ? a : s.of(0));
    }
  }

  boolean isAngle(Node unknown) {
    return turns.containsKey(unknown);
  }

  /** Whether this sine or cosine is of an integer combination of the angles. */
  boolean canExpand(Node function) {
    return LinearForm.of(s, function.first()).entrySet().stream()
        .allMatch(
            it ->
                !it.getKey().varies()
                    || (isAngle(it.getKey())
                        && it.getValue().isInteger()
                        && it.getValue()
                                .abs()
                                .compareTo(Rational.of(ParametricPolynomial.MOST_DEGREE))
                            <= 0));
  }

  /** By the addition theorems. The function lowers the cosine and the sine of the parameters. */
  Node expand(Node function, UnaryOperator<Node> lower) {
    SortedMap<Node, Rational> form = LinearForm.of(s, function.first());
    Turn total = new Turn(s.of(1), s.of(0));
    Node offset = s.of(0);
    for (Map.Entry<Node, Rational> term : form.entrySet()) {
      Turn turn = turns.get(term.getKey());
      Node factor = s.of(term.getValue());
      if (turn == null) {
        offset = s.add(offset, s.multiply(factor, term.getKey()));
      } else {
        total = add(total, multiple(turn, term.getValue().numerator().intValueExact()));
        offset =
            s.subtract(offset, s.multiply(factor, shifts.getOrDefault(term.getKey(), s.of(0))));
      }
    }
    offset = LinearForm.sum(s, LinearForm.of(s, offset));
    total =
        add(total, new Turn(lower.apply(s.apply(COS, offset)), lower.apply(s.apply(SIN, offset))));
    return function.is(COS) ? total.cos : total.sin;
  }

  private Turn add(Turn a, Turn b) {
    return new Turn(
        s.subtract(s.multiply(a.cos, b.cos), s.multiply(a.sin, b.sin)),
        s.add(s.multiply(a.sin, b.cos), s.multiply(a.cos, b.sin)));
  }

  /** Chebyshev's recurrence, in which a cosine needs no sine. */
  private Turn multiple(Turn turn, int times) {
    Turn before = new Turn(s.of(1), s.of(0));
    Turn now = turn;
    Node twice = s.multiply(s.of(2), turn.cos);
    for (int k = 1; k < Math.abs(times); k++) {
      Turn next =
          new Turn(
              s.subtract(s.multiply(twice, now.cos), before.cos),
              s.subtract(s.multiply(twice, now.sin), before.sin));
      before = now;
      now = next;
    }
    return times < 0 ? new Turn(now.cos, s.negate(now.sin)) : now;
  }
}
