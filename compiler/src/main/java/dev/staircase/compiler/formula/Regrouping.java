package dev.staircase.compiler.formula;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.LinearForm;
import dev.staircase.compiler.graph.Memo;
import dev.staircase.compiler.graph.Node;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shortens the sums in polynomial formulas. It collects like terms, and rewrites {@code 2*(a*c +
 * b*d) - t*c} as {@code (2*a - t)*c + 2*b*d}, which saves a whole product of polynomials where c is
 * one. A sum with nothing to gain stays as it was written.
 */
final class Regrouping {
  private final Graph graph;
  private final Map<Node, Integer> uses = new HashMap<>();
  private final Memo<Node> images = new Memo<>();

  /** The formulas, and the nodes that are multiplied. */
  private final Set<Node> operands = new HashSet<>();

  private Regrouping(Graph graph) {
    this.graph = graph;
  }

  static List<Node> of(Graph graph, List<Node> formulas) {
    return new Regrouping(graph).rewrite(formulas);
  }

  private List<Node> rewrite(List<Node> formulas) {
    List<Node> nodes = Graph.reach(formulas);
    operands.addAll(formulas);
    for (Node node : nodes) {
      node.operands().forEach(operand -> uses.merge(operand, 1, Integer::sum));
      if (!node.isSum() && !node.isMultiple()) {
        operands.addAll(node.operands());
      }
    }
    for (Node node : nodes) {
      Node shorter =
          (node.isSum() || node.isMultiple()) && !isPartOfASum(node) ? shorter(node) : null;
      images.put(
          node,
          shorter == null
              ? graph.rebuilt(node, images)
              : graph.namedAfter(shorter, node, name -> name));
    }
    return formulas.stream().map(images::get).toList();
  }

  private boolean hasOneUse(Node node) {
    return uses.getOrDefault(node, 0) == 1 && graph.nameOf(node).isEmpty();
  }

  private boolean isPartOfASum(Node node) {
    return hasOneUse(node) && !operands.contains(node);
  }

  private @Nullable Node shorter(Node sum) {
    int[] written = {1};
    SortedMap<Node, Rational> terms =
        LinearForm.of(
            graph,
            sum,
            node -> {
              boolean opens = node.equals(sum) || node.isMultiple() || isPartOfASum(node);
              written[0] += opens && node.isSum() ? 1 : 0;
              return opens;
            });
    return terms.size() < written[0] || groups(terms).size() < terms.size()
        ? factored(terms, 0)
        : null;
  }

  /** The terms by the factor that each shares with most others. One that shares none is its own. */
  private Map<Node, List<Node>> groups(Map<Node, Rational> terms) {
    Map<Node, Integer> counts = new HashMap<>();
    terms.keySet().forEach(term -> factors(term).forEach(it -> counts.merge(it, 1, Integer::sum)));
    Map<Node, List<Node>> groups = new LinkedHashMap<>();
    for (Node term : terms.keySet()) {
      Node common =
          factors(term).max(Comparator.comparingInt(it -> counts.getOrDefault(it, 0))).orElse(term);
      groups.computeIfAbsent(common, unused -> new ArrayList<>()).add(term);
    }
    return groups;
  }

  private Stream<Node> factors(Node term) {
    return term.is(Operation.MULTIPLY) && hasOneUse(term)
        ? Stream.of(term.first(), term.last()).distinct().filter(Node::varies)
        : Stream.empty();
  }

  private Node factored(Map<Node, Rational> terms, int depth) {
    List<Node> parts = new ArrayList<>();
    groups(terms)
        .forEach(
            (common, group) -> {
              Map<Node, Rational> cofactors = new LinkedHashMap<>();
              for (Node term : group) {
                Rational factor = Objects.requireNonNull(terms.get(term));
                if (group.size() == 1
                    || term.equals(common)
                    || depth > ParametricPolynomial.MOST_DEGREE) {
                  parts.add(
                      graph.multiply(
                          graph.of(factor), term.isConstant() ? term : images.get(term)));
                } else {
                  cofactors.put(term.first().equals(common) ? term.last() : term.first(), factor);
                }
              }
              if (!cofactors.isEmpty()) {
                parts.add(graph.multiply(factored(cofactors, depth + 1), images.get(common)));
              }
            });
    return graph.sum(parts);
  }
}
