package dev.staircase.compiler.tape;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the nodes that become instructions. The others are fused into sums of products: a product
 * that is only ever added, and a partial sum that has one use. Sums keep their brackets, so that a
 * difference of close values is taken where it was written.
 */
final class Fusion {
  /** One sum is never split between methods, and this many terms still fit one. */
  private static final int MOST_TERMS = 256;

  /** A constant times two nodes, of which null stands for 1. */
  record Product(Rational factor, @Nullable Node left, @Nullable Node right) {}

  /** Sets of nodes, by their numbers. */
  private final BitSet shared = new BitSet();

  private final BitSet whole = new BitSet();

  /**
   * Takes the results, and all nodes that they need.
   *
   * @param hoists whether what depends on no unknown is to be computed apart from the rest
   */
  Fusion(Graph graph, List<Node> results, List<Node> nodes, boolean hoists) {
    results.forEach(result -> whole.set(result.id()));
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
      boolean isSquareRoot = node.is(Operation.ROOT) && node.last().value().equals(Rational.of(2));
      return List.of(new Product(Rational.ONE, node.first(), isSquareRoot ? null : node.last()));
    } else if (node.is(Operation.FREE)) {
      return List.of(new Product(Rational.ONE, node.first(), null));
    }
    List<Product> terms = new ArrayList<>();
    Rational sign = Rational.ONE;
    Node rest = node;
    while (terms.size() < MOST_TERMS && isPartialSum(rest, node)) {
      Rational ofLast = rest.is(Operation.ADD) ? sign : sign.negate();
      if (rest.is(Operation.NEGATE)) {
        sign = ofLast;
      } else if (isPartialSum(rest.last(), node) && !isPartialSum(rest.first(), node)) {
        terms.add(product(sign, rest.first(), node));
        sign = ofLast;
        rest = rest.last();
        continue;
      } else {
        terms.add(product(ofLast, rest.last(), node));
      }
      rest = rest.first();
    }
    if (!rest.isZero()) {
      terms.add(product(sign, rest, node));
    }
    Collections.reverse(terms);
    return terms;
  }

  private boolean isPartialSum(Node node, Node instruction) {
    return (node.isSum() || (node.is(Operation.NEGATE) && node.first().isSum()))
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
