package dev.staircase.compiler.graph;

import dev.staircase.solver.tape.Operation;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Running error bounds (Wilkinson): how much a formula can change, to first order, for each unit of
 * relative change in its inputs and steps. Rounding errors are of that kind.
 */
public final class ErrorBounds {
  private final Graph s;
  private final UnaryOperator<Node> ofInput;
  private final @Nullable ErrorBounds fixed;
  private final Memo<Node> sizes = new Memo<>();

  public ErrorBounds(Graph graph, UnaryOperator<Node> ofInput) {
    this(graph, ofInput, null);
  }

  /** Takes bounds that are to serve for all that depends on no unknown. */
  public ErrorBounds(Graph graph, UnaryOperator<Node> ofInput, @Nullable ErrorBounds fixed) {
    this.s = graph;
    this.ofInput = ofInput;
    this.fixed = fixed;
  }

  public Node of(Node formula) {
    return sizes.compute(
        formula,
        node -> fixed == null || node.varies(),
        node -> s.namedAfter(size(node), node, name -> "size_" + name));
  }

  /**
   * Takes the size of a result of a stable elimination, whose running bound would be far too large.
   * A formula that has a size already keeps it.
   */
  public void assume(Node result, Node size) {
    if (result.isMultiple()) {
      assume(result.last(), s.divide(size, s.of(result.factor().abs())));
    } else if (result.isStep() && !sizes.has(result)) {
      sizes.put(result, size);
    }
  }

  /** The sum of the sizes of some formulas. */
  public Node ofAll(Stream<Node> formulas) {
    return s.sum(formulas.map(this::of).toList());
  }

  private Node size(Node node) {
    if (fixed != null && !node.varies()) {
      return fixed.of(node);
    } else if (!node.isStep()) {
      return node.isConstant() ? s.abs(node) : ofInput.apply(node);
    }
    Node a = node.first();
    Node b = node.last();
    Node ofA = sizes.get(a);
    Node ofB = sizes.get(b);
    if (a.isConstant() && b.isConstant()) {
      return s.abs(node);
    }
    return switch (node.operation()) {
      case ADD, SUBTRACT -> s.add(ofA, ofB);
      case NEGATE, ABS, FREE, CLAMP -> ofA;
      case MULTIPLY -> product(a, b);
      case INVERT -> s.multiply(ofA, s.multiply(node, node));
      case SIN, COS -> s.add(s.abs(node), ofA);
      case EXP -> s.multiply(s.abs(node), s.add(s.of(1), ofA));
      case LOG -> s.add(s.abs(node), s.divide(ofA, blurred(a, ofA)));
      case ROOT, POWER -> {
        Node exponent = node.is(Operation.ROOT) ? s.invert(b) : b;
        Node base = blurred(a, ofA);
        Node value = s.apply(node.operation(), base, b);
        yield s.multiply(value, s.add(s.of(1), s.multiply(s.abs(exponent), s.divide(ofA, base))));
      }
      case ASIN, ACOS ->
          s.add(s.abs(node), s.divide(ofA, s.sqrt(blurred(s.subtract(s.of(1), s.abs(a)), ofA))));
      case ATAN2, UNIT_X, UNIT_Y -> {
        Node both = s.add(ofA, ofB);
        yield s.add(s.abs(node), s.divide(both, blurred(s.add(s.abs(a), s.abs(b)), both)));
      }
    };
  }

  /** A factor that is as exact as an input adds no more than the other's share. */
  private Node product(Node a, Node b) {
    Node ofA = sizes.get(a);
    Node ofB = sizes.get(b);
    if (!a.isStep() || !b.isStep() || ofA.equals(s.abs(a)) || ofB.equals(s.abs(b))) {
      return s.multiply(ofA, ofB);
    }
    return s.add(s.multiply(ofA, s.abs(b)), s.multiply(s.abs(a), ofB));
  }

  /** The size of a value plus its rounding, which keeps a slope finite where a root is zero. */
  private Node blurred(Node value, Node size) {
    Node rounding = s.add(s.multiply(s.powerOfTwo(-50), size), s.powerOfTwo(-900));
    return s.add(s.abs(value), rounding);
  }
}
