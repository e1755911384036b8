package dev.staircase.processor.scalar;

import static dev.staircase.solver.tape.Operation.ABS;
import static dev.staircase.solver.tape.Operation.ACOS;
import static dev.staircase.solver.tape.Operation.ADD;
import static dev.staircase.solver.tape.Operation.INVERT;
import static dev.staircase.solver.tape.Operation.MULTIPLY;
import static dev.staircase.solver.tape.Operation.NEGATE;
import static dev.staircase.solver.tape.Operation.ROOT;
import static dev.staircase.solver.tape.Operation.SUBTRACT;

import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes nodes. It does the arithmetic among constants, and never simplifies a formula in a way that
 * gives it a value where it had none: {@code 0*(1/x)} stays as it is.
 */
public final class Scalars {
  /** What the lowering of a model within the limits may add to it. */
  private static final int MOST_NODES = 3_000_000;

  private static final int MOST_BITS = 40_000;

  private record Step(Operation operation, int first, int last) {
    @Override
    public int hashCode() {
      return (first * 0x9e3779b1 + last) * 31 + operation.name().hashCode();
    }
  }

  private final Map<Step, Node> steps = new HashMap<>();
  private final Map<Rational, Node> constants = new HashMap<>();
  private final BitSet notNegative = new BitSet();
  private int size;
  private int unknowns;
  private @Nullable Place place;

  public int size() {
    return size;
  }

  /** Sets where the steps that follow were written. */
  public void at(@Nullable Place written) {
    place = written;
  }

  public Node of(long value) {
    return of(Rational.of(value));
  }

  public Node of(Rational value) {
    if (value.numerator().bitLength() + value.denominator().bitLength() > MOST_BITS) {
      throw new LimitExceededException("the numbers grow too large to compute");
    }
    Node node = constants.computeIfAbsent(value, it -> new Node(size++, it, "", -1));
    notNegative.set(node.id, value.signum() >= 0);
    return node;
  }

  public Node powerOfTwo(int exponent) {
    Rational power = Rational.of(2).pow(Math.abs(exponent));
    return of(exponent < 0 ? Rational.ONE.divide(power) : power);
  }

  public Node pi() {
    return step(ACOS, of(-1));
  }

  public Node parameter(String name) {
    return new Node(size++, null, name, -1);
  }

  public Node unknown(String name) {
    return new Node(size++, null, name, unknowns++);
  }

  public Node add(Node a, Node b) {
    if (a.isConstant() && b.isConstant()) {
      return of(a.value().add(b.value()));
    } else if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    } else if (a.is(NEGATE) || b.is(NEGATE)) {
      return b.is(NEGATE) ? subtract(a, b.first()) : subtract(b, a.first());
    }
    return a.id < b.id ? step(ADD, a, b) : step(ADD, b, a);
  }

  public Node subtract(Node a, Node b) {
    if (a.isZero() || b.isConstant() || b.is(NEGATE)) {
      return a.isZero() ? negate(b) : add(a, negate(b));
    }
    return a.equals(b) && a.isTotal() ? of(0) : step(SUBTRACT, a, b);
  }

  public Node negate(Node a) {
    return a.isConstant() ? of(a.value().negate()) : a.is(NEGATE) ? a.first() : step(NEGATE, a);
  }

  /** A constant factor comes first. */
  public Node multiply(Node a, Node b) {
    if (b.isConstant()) {
      return a.isConstant() ? of(a.value().multiply(b.value())) : multiply(b, a);
    } else if (a.is(NEGATE) || b.is(NEGATE)) {
      return negate(a.is(NEGATE) ? multiply(a.first(), b) : multiply(a, b.first()));
    } else if (a.isConstant()) {
      return scale(a, b);
    } else if (a.equals(b) && a.is(ABS)) {
      return multiply(a.first(), a.first());
    } else if (a.equals(b) && isNorm(a)) {
      return a.first();
    }
    return a.id < b.id ? step(MULTIPLY, a, b) : step(MULTIPLY, b, a);
  }

  private boolean isNorm(Node node) {
    return node.is(ROOT) && node.last().equals(of(2)) && notNegative.get(node.first().id);
  }

  private Node scale(Node constant, Node node) {
    if (constant.isZero() && node.isTotal()) {
      return constant;
    } else if (constant.value().signum() < 0) {
      return negate(scale(negate(constant), node));
    } else if (node.is(MULTIPLY) && node.first().isConstant()) {
      return scale(multiply(constant, node.first()), node.last());
    }
    return constant.value().equals(Rational.ONE) ? node : step(MULTIPLY, constant, node);
  }

  public Node invert(Node a) {
    if (a.isZero()) {
      throw new UndefinedOperationException("division by zero");
    }
    return a.isConstant() ? of(Rational.ONE.divide(a.value())) : step(INVERT, a);
  }

  public Node divide(Node a, Node b) {
    return multiply(a, invert(b));
  }

  public Node sum(List<Node> terms) {
    return terms.stream().reduce(of(0), this::add);
  }

  public Node dot(List<Node> a, List<Node> b) {
    Node sum = of(0);
    for (int i = 0; i < a.size(); i++) {
      sum = add(sum, multiply(a.get(i), b.get(i)));
    }
    return sum;
  }

  public Node power(Node base, int exponent) {
    if (exponent < 0) {
      return power(invert(base), -exponent);
    } else if (exponent < 2) {
      return exponent == 1 ? base : add(of(1), multiply(of(0), base));
    }
    Node half = power(base, exponent / 2);
    Node square = multiply(half, half);
    return exponent % 2 == 0 ? square : multiply(square, base);
  }

  public Node abs(Node a) {
    if (a.isConstant()) {
      return of(a.value().abs());
    }
    return notNegative.get(a.id) ? a : a.is(NEGATE) ? abs(a.first()) : step(ABS, a);
  }

  public Node sqrt(Node a) {
    return apply(ROOT, a, of(2));
  }

  public Node apply(Operation operation, Node a) {
    return apply(operation, a, a);
  }

  /** An operation of one operand ignores the second. */
  public Node apply(Operation operation, Node a, Node b) {
    return switch (operation) {
      case ADD -> add(a, b);
      case SUBTRACT -> subtract(a, b);
      case MULTIPLY -> multiply(a, b);
      case NEGATE -> negate(a);
      case INVERT -> invert(a);
      case ABS -> abs(a);
      case FREE -> a.isConstant() ? a : step(operation, a);
      case UNIT_X, UNIT_Y, CLAMP -> step(operation, a, b);
      default -> SpecialValues.apply(this, operation, a, b);
    };
  }

  Node step(Operation operation, Node... operands) {
    Node a = operands[0];
    Node b = operands[operands.length - 1];
    Step key = new Step(operation, a.id, b.id);
    Node node = steps.get(key);
    if (node == null) {
      if (size % 1024 == 0) {
        Watchdog.poll();
      }
      if (size > MOST_NODES) {
        throw new LimitExceededException(
            "the model is too large to expand; name a part of it with a new unknown");
      }
      node = new Node(size++, operation, List.of(operands), place);
      steps.put(key, node);
      boolean both = notNegative.get(a.id) && notNegative.get(b.id);
      notNegative.set(
          node.id,
          switch (operation) {
            case ADD, INVERT -> both;
            case MULTIPLY -> both || a.equals(b);
            case ABS, ROOT, EXP, ACOS -> true;
            default -> false;
          });
    }
    return node;
  }

  /** The nodes and all that they depend on, operands first. */
  public static List<Node> reach(Collection<Node> roots) {
    return reach(roots, node -> true);
  }

  /** Likewise, but without the operands of a node that is not to be opened. */
  public static List<Node> reach(Collection<Node> roots, Predicate<Node> open) {
    List<Node> found = new ArrayList<>();
    BitSet seen = new BitSet();
    Deque<Node> waiting = new ArrayDeque<>(roots);
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      if (!seen.get(node.id)) {
        seen.set(node.id);
        found.add(node);
        if (node.isStep() && open.test(node)) {
          waiting.addAll(node.operands());
        }
      }
    }
    found.sort(Comparator.comparingInt(Node::id));
    return found;
  }

  /** The formulas, with each node for which the function gives another replaced by that. */
  public List<Node> replace(List<Node> roots, Function<Node, @Nullable Node> replacement) {
    Memo<Node> images = new Memo<>();
    for (Node node : reach(roots, it -> replacement.apply(it) == null)) {
      Node image = replacement.apply(node);
      images.put(node, image != null ? image : rebuilt(node, images));
    }
    return roots.stream().map(images::get).toList();
  }

  /** The same step on the images of its operands. */
  public Node rebuilt(Node node, Memo<Node> images) {
    if (!node.isStep()) {
      return node;
    }
    Node a = images.get(node.first());
    Node b = images.get(node.last());
    at(node.place());
    return a.equals(node.first()) && b.equals(node.last()) ? node : apply(node.operation(), a, b);
  }
}
