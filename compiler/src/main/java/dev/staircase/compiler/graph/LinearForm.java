package dev.staircase.compiler.graph;

import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A formula as a combination, with constant factors, of nodes that are no such combination. */
public final class LinearForm {
  private LinearForm() {}

  /** The factor of each such node, oldest first. The constant term is that of the node 1. */
  public static SortedMap<Node, Rational> of(Graph graph, Node formula) {
    return of(graph, formula, node -> true);
  }

  /** Likewise, but a sum or a multiple that is not to be opened counts as such a node. */
  public static SortedMap<Node, Rational> of(Graph graph, Node formula, Predicate<Node> open) {
    Comparator<Node> byAge = Comparator.comparingInt(Node::id);
    SortedMap<Node, Rational> factors = new TreeMap<>(byAge);
    factors.put(formula, Rational.ONE);
    SortedMap<Node, Rational> form = new TreeMap<>(byAge);
    while (!factors.isEmpty()) {
      Node node = factors.lastKey();
      Rational factor = factors.getOrDefault(node, Rational.ZERO);
      factors.remove(node);
      if (node.isConstant()) {
        form.merge(graph.of(1), factor.multiply(node.value()), Rational::add);
      } else if (node.isMultiple() && open.test(node)) {
        factors.merge(node.last(), factor.multiply(node.factor()), Rational::add);
      } else if (node.isSum() && open.test(node)) {
        factors.merge(node.first(), factor, Rational::add);
        factors.merge(
            node.last(), node.is(Operation.ADD) ? factor : factor.negate(), Rational::add);
      } else {
        form.put(node, factor);
      }
    }
    form.values().removeIf(Rational::isZero);
    return form;
  }

  public static Node sum(Graph graph, SortedMap<Node, Rational> form) {
    return graph.dot(form.values().stream().map(graph::of).toList(), List.copyOf(form.keySet()));
  }
}
