package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.ErrorBounds;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Memo;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Keeps rounding from taking away the value of a function at the end of its range: a root whose
 * base is zero on paper, or the arc of a cosine that is 1.
 */
final class Clamps {
  /** An operand that is out of range by this power of two of its size is at the end of it. */
  private static final int ROUNDING = -47;

  private final Graph s;
  private final ErrorBounds sizes;
  private final Set<Node> partialFunctions;
  private final Memo<Node> ofUnknowns = new Memo<>();
  private final Memo<Node> ofParameters = new Memo<>();
  private final Memo<Node> magnitudes = new Memo<>();

  Clamps(FlatModel model, ErrorBounds sizes) {
    s = model.graph();
    this.sizes = sizes;
    partialFunctions = new HashSet<>(model.partialFunctions());
  }

  /** For the roots of unknowns. It comes before derivatives and error bounds are taken. */
  Node onUnknowns(Node formula) {
    return ofUnknowns.compute(
        formula,
        Node::varies,
        node -> {
          if (!node.varies() || !node.is(Operation.ROOT)) {
            return node.varies() ? s.rebuilt(node, ofUnknowns) : node;
          }
          Node base = ofUnknowns.get(node.first());
          return s.apply(Operation.ROOT, notNegative(base, sizes.of(base)), node.last());
        });
  }

  /** For the model's functions of the parameters. It comes last, since all lists share them. */
  Node onParameters(Node formula) {
    return ofParameters.compute(
        formula,
        node -> true,
        node -> {
          if (!isClamped(node)) {
            return s.rebuilt(node, ofParameters);
          }
          Node operand = ofParameters.get(node.first());
          Node size = onParameters(sizes.of(node.first()));
          Node clamped =
              !node.is(Operation.ROOT)
                  ? s.apply(node.operation(), withinOne(operand, size))
                  : s.apply(Operation.ROOT, notNegative(operand, size), node.last());
          return s.namedAfter(clamped, node, name -> name);
        });
  }

  private boolean isClamped(Node node) {
    return (node.is(Operation.ASIN) || node.is(Operation.ACOS) || node.is(Operation.ROOT))
        && partialFunctions.contains(node)
        && !node.first().isConstant();
  }

  /**
   * For each of those functions, how far its operand is moved, and the size of that one's terms.
   */
  List<Node> moves() {
    List<Node> pairs = new ArrayList<>();
    for (Node function : Graph.reach(partialFunctions)) {
      if (isClamped(function)) {
        pairs.add(s.subtract(onParameters(function).first(), onParameters(function.first())));
        pairs.add(
            function.is(Operation.ROOT) ? onParameters(magnitude(function.first())) : s.of(1));
      }
    }
    return pairs;
  }

  /** Unlike an error bound, it does not grow with a denominator's cancellation. */
  private Node magnitude(Node formula) {
    return magnitudes.compute(
        formula,
        Node::isArithmetic,
        node ->
            !node.isArithmetic()
                ? s.abs(node)
                : node.is(Operation.NEGATE)
                    ? magnitudes.get(node.first())
                    : s.apply(
                        node.isSum() ? Operation.ADD : Operation.MULTIPLY,
                        magnitudes.get(node.first()),
                        magnitudes.get(node.last())));
  }

  private Node notNegative(Node value, Node size) {
    Node rounding = s.multiply(s.powerOfTwo(ROUNDING), size);
    return s.abs(value).equals(value) ? value : s.apply(Operation.CLAMP, value, rounding);
  }

  /** A value that is in range keeps its bits. */
  private Node withinOne(Node value, Node size) {
    Node above = s.add(s.of(1), value);
    Node below = s.subtract(s.of(1), value);
    return s.add(
        value,
        s.subtract(
            s.subtract(notNegative(above, size), above),
            s.subtract(notNegative(below, size), below)));
  }
}
