package dev.staircase.compiler.tape;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the nodes that become instructions. The others are fused into sums of products: a product
 * that is only ever added, and a partial sum that has one use. A model's sums keep their brackets,
 * so that a difference of close values is taken where it was written.
 */
final class Fusion {
  /** One sum is never split between methods, and this many terms still fit one. */
  private static final int MOST_TERMS = 256;

  /** The factor that squares bring. It goes into the terms of a sum, where it costs no rounding. */
  private static final Rational TWO = Rational.of(2);

  /** A constant times two nodes, of which null stands for 1. */
  record Product(Rational factor, @Nullable Node left, @Nullable Node right) {}

  private record Summand(Rational factor, Node node, boolean opens) {}

  /** Sets of nodes, by their numbers. */
  private final BitSet shared = new BitSet();

  private final BitSet whole = new BitSet();
  private final boolean keepsBrackets;

  /**
   * Takes the results, and all nodes that they need.
   *
   * @param hoists whether what depends on no unknown is to be computed apart from the rest
   */
  Fusion(Graph graph, List<Node> results, List<Node> nodes, boolean hoists) {
    results.forEach(result -> whole.set(result.id()));
    keepsBrackets = graph.isOverReals();
    BitSet used = new BitSet();
    for (Node node : nodes) {
      if (!graph.nameOf(node).isEmpty()) {
        whole.set(node.id());
      }
      boolean adds = node.isSum() || node.isMultiple();
      for (Node operand : node.operands()) {
        (used.get(operand.id()) ? shared : used).set(operand.id());
        if (!adds || (hoists && node.varies() && !operand.varies())) {
          whole.set(operand.id());
        }
      }
    }
  }

  static boolean isFunction(Node node) {
    return node.isStep() && !node.isArithmetic() && !node.is(Operation.FREE);
  }

  /** What the node's instruction adds up; for a function, one term with its operands. */
  List<Product> terms(Node node) {
    if (isFunction(node)) {
      boolean isSquareRoot = node.is(Operation.ROOT) && node.last().value().equals(TWO);
      return List.of(new Product(Rational.ONE, node.first(), isSquareRoot ? null : node.last()));
    } else if (node.is(Operation.FREE)) {
      return List.of(new Product(Rational.ONE, node.first(), null));
    }
    List<Product> terms = new ArrayList<>();
    Deque<Summand> waiting = new ArrayDeque<>(List.of(new Summand(Rational.ONE, node, true)));
    while (!waiting.isEmpty()) {
      Summand next = waiting.pop();
      Node sum = next.node;
      if (!next.opens || !isPartialSum(sum, node) || terms.size() + waiting.size() >= MOST_TERMS) {
        terms.add(product(next.factor, sum, node));
      } else if (sum.isMultiple()) {
        waiting.push(new Summand(next.factor.multiply(sum.factor()), sum.last(), true));
      } else {
        // Terms are added from the left, so the operand that is a sum itself comes first.
        Summand first = new Summand(next.factor, sum.first(), true);
        Summand last =
            new Summand(
                sum.is(Operation.ADD) ? next.factor : next.factor.negate(), sum.last(), true);
        boolean swaps = isPartialSum(last.node, node) && !isPartialSum(first.node, node);
        Summand later = swaps ? first : last;
        waiting.push(new Summand(later.factor, later.node, !keepsBrackets));
        waiting.push(swaps ? last : first);
      }
    }
    return node.isZero() ? List.of() : terms;
  }

  private boolean isPartialSum(Node node, Node instruction) {
    boolean distributes =
        node.is(Operation.NEGATE)
            || (!keepsBrackets && node.isMultiple() && node.factor().equals(TWO));
    return (node.isSum() || (distributes && (node.last().isSum() || node.last().isMultiple())))
        && (node.equals(instruction) || !(shared.get(node.id()) || whole.get(node.id())));
  }

  private Product product(Rational factor, Node node, Node instruction) {
    if (node.isConstant()) {
      return new Product(factor.multiply(node.value()), null, null);
    } else if (whole.get(node.id()) && !node.equals(instruction)) {
      return new Product(factor, node, null);
    } else if (node.isMultiple()) {
      return product(factor.multiply(node.factor()), node.last(), instruction);
    }
    return node.is(Operation.MULTIPLY)
        ? new Product(factor, node.last(), node.first())
        : new Product(factor, node, null);
  }
}
