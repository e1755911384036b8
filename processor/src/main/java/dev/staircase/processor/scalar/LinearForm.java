package dev.staircase.processor.scalar;

import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A formula as a combination, with constant factors, of nodes that are no such combination. */
public final class LinearForm {
  private LinearForm() {}

  /** The factor of each such node, oldest first. The constant term is that of the node 1. */
  public static SortedMap<Node, Rational> of(Scalars scalars, Node formula) {
    Comparator<Node> byAge = Comparator.comparingInt(Node::id);
    SortedMap<Node, Rational> factors = new TreeMap<>(byAge);
    factors.put(formula, Rational.ONE);
    SortedMap<Node, Rational> form = new TreeMap<>(byAge);
    while (!factors.isEmpty()) {
      Node node = factors.lastKey();
      Rational factor = factors.getOrDefault(node, Rational.ZERO);
      factors.remove(node);
      if (node.isConstant()) {
        form.merge(scalars.of(1), factor.multiply(node.value()), Rational::add);
      } else if (node.is(Operation.MULTIPLY) && node.first().isConstant()) {
        factors.merge(node.last(), factor.multiply(node.first().value()), Rational::add);
      } else if (node.isArithmetic() && !node.is(Operation.MULTIPLY)) {
        List<Node> operands = node.operands();
        for (int i = 0; i < operands.size(); i++) {
          boolean minus = i == operands.size() - 1 && !node.is(Operation.ADD);
          factors.merge(operands.get(i), minus ? factor.negate() : factor, Rational::add);
        }
      } else {
        form.put(node, factor);
      }
    }
    form.values().removeIf(Rational::isZero);
    return form;
  }

  public static Node sum(Scalars scalars, SortedMap<Node, Rational> form) {
    return scalars.dot(
        form.values().stream().map(scalars::of).toList(), List.copyOf(form.keySet()));
  }
}
