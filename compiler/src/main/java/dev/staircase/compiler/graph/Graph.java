package dev.staircase.compiler.graph;

import static dev.staircase.solver.tape.Operation.ABS;
import static dev.staircase.solver.tape.Operation.ACOS;
import static dev.staircase.solver.tape.Operation.ADD;
import static dev.staircase.solver.tape.Operation.INVERT;
import static dev.staircase.solver.tape.Operation.MULTIPLY;
import static dev.staircase.solver.tape.Operation.NEGATE;
import static dev.staircase.solver.tape.Operation.ROOT;
import static dev.staircase.solver.tape.Operation.SUBTRACT;

import dev.staircase.compiler.text.Place;
import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes the nodes of formulas, each once, and does the arithmetic among constants.
 *
 * <p>A graph over the reals holds a model. It never simplifies a formula in a way that gives it a
 * value where it had none, so {@code 0*(1/x)} stays as it is, and it knows that squares are not
 * negative. A graph of rational functions holds a solver's own formulas, which also run in complex
 * numbers, and does neither.
 */
public final class Graph {
  /** What the lowering of a model within the limits may add to it. */
  private static final int MOST_NODES = 3_000_000;

  private static final int MOST_BITS = 40_000;

  /** A longer constant stays inside its factor, so that powers do not build huge fractions. */
  private static final int FOLDED_BITS = 256;

  private final boolean real;

  /** An open-addressed table, at most half full. */
  private @Nullable Node[] steps = new Node[64];

  private final Map<Rational, Node> constants = new HashMap<>();
  private final Map<Node, String> names = new HashMap<>();
  private final BitSet notNegative = new BitSet();
  private int size;
  private int unknowns;
  private @Nullable Place place;

  private Graph(boolean real) {
    this.real = real;
  }

  public static Graph overReals() {
    return new Graph(true);
  }

  public static Graph ofRationalFunctions() {
    return new Graph(false);
  }

  /** A graph with the same nodes, which grows by itself from here on. */
  public Graph copy() {
    Graph copy = new Graph(real);
    copy.steps = steps.clone();
    copy.constants.putAll(constants);
    copy.names.putAll(names);
    copy.notNegative.or(notNegative);
    copy.size = size;
    copy.unknowns = unknowns;
    return copy;
  }

  public boolean isOverReals() {
    return real;
  }

  public Set<Rational> constants() {
    return Collections.unmodifiableSet(constants.keySet());
  }

  /** Gives a step the name that generated code will show, unless it has one, and returns it. */
  public Node named(Node node, String name) {
    if (node.isStep() && !name.isEmpty()) {
      names.putIfAbsent(node, name);
    }
    return node;
  }

  /** Likewise, with a name that is made from that of another node, if it has one. */
  public Node namedAfter(Node node, Node other, UnaryOperator<String> rename) {
    String name = names.get(other);
    return name == null ? node : named(node, rename.apply(name));
  }

  /** Empty if the node has none. */
  public String nameOf(Node node) {
    return names.getOrDefault(node, node.name());
  }

  public int size() {
    return size;
  }

  /** Sets where the steps that follow were written. */
  public void at(@Nullable Place written) {
    place = written;
  }

  public Node of(long value) {
    return of(value == 0 ? Rational.ZERO : value == 1 ? Rational.ONE : Rational.of(value));
  }

  public Node of(Rational value) {
    if (bits(value) > MOST_BITS) {
      throw new LimitExceededException("the numbers grow too large to compute");
    }
    Node node = constants.computeIfAbsent(value, it -> new Node(size++, it, "", -1));
    notNegative.set(node.id, value.signum() >= 0);
    return node;
  }

  private static int bits(Rational value) {
    return value.numerator().bitLength() + value.denominator().bitLength();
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
    return a.equals(b) && mayDrop(a) ? of(0) : step(SUBTRACT, a, b);
  }

  private boolean mayDrop(Node node) {
    return !real || node.isTotal();
  }

  public Node negate(Node a) {
    return a.isConstant() ? of(a.value().negate()) : a.is(NEGATE) ? a.first() : step(NEGATE, a);
  }

  /** A sign, and then a constant factor, come outermost. */
  public Node multiply(Node a, Node b) {
    if (b.isConstant()) {
      return a.isConstant() ? of(a.value().multiply(b.value())) : multiply(b, a);
    } else if (a.is(NEGATE) || b.is(NEGATE)) {
      return negate(a.is(NEGATE) ? multiply(a.first(), b) : multiply(a, b.first()));
    } else if (a.isConstant()) {
      return scale(a, b);
    } else if (hasShortFactor(a) || hasShortFactor(b)) {
      return hasShortFactor(a)
          ? scale(a.first(), multiply(a.last(), b))
          : scale(b.first(), multiply(a, b.last()));
    } else if (real && a.equals(b) && a.is(ABS)) {
      return multiply(a.first(), a.first());
    } else if (a.equals(b) && isNorm(a)) {
      return a.first();
    }
    return a.id < b.id ? step(MULTIPLY, a, b) : step(MULTIPLY, b, a);
  }

  private static boolean hasShortFactor(Node node) {
    return node.isMultiple() && bits(node.factor()) <= FOLDED_BITS;
  }

  private boolean isNorm(Node node) {
    return node.is(ROOT) && node.last().equals(of(2)) && notNegative.get(node.first().id);
  }

  private Node scale(Node constant, Node node) {
    if (constant.isZero() && mayDrop(node)) {
      return constant;
    } else if (constant.value().signum() < 0) {
      return negate(scale(negate(constant), node));
    } else if (node.is(MULTIPLY) && node.first().isConstant()) {
      return scale(multiply(constant, node.first()), node.last());
    }
    return constant.value().equals(Rational.ONE) ? node : step(MULTIPLY, constant, node);
  }

  public Node invert(Node a) {
    if (a.isZero() && real) {
      throw new UndefinedOperationException("division by zero");
    }
    return a.isConstant() && !a.isZero() ? of(Rational.ONE.divide(a.value())) : step(INVERT, a);
  }

  public Node divide(Node a, Node b) {
    return multiply(a, invert(b));
  }

  public Node sum(List<Node> terms) {
    Node sum = of(0);
    for (Node term : terms) {
      sum = add(sum, term);
    }
    return sum;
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
    } else if (a.isMultiple()) {
      return multiply(of(a.factor().abs()), abs(a.last()));
    }
    return notNegative.get(a.id) ? a : step(ABS, a);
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

  Node step(Operation operation, Node a) {
    return step(operation, a, a);
  }

  Node step(Operation operation, Node a, Node b) {
    int slot = slot(operation, a, b);
    Node known = steps[slot];
    if (known != null) {
      return known;
    } else if (size > MOST_NODES) {
      throw new LimitExceededException(
          "the equations are too large to expand; name a part of them with a new unknown");
    } else if (size % 1024 == 0) {
      Watchdog.poll();
    }
    Node node = new Node(size++, operation, a, b, place);
    steps[slot] = node;
    if (2 * size > steps.length) {
      grow();
    }
    boolean both = notNegative.get(a.id) && notNegative.get(b.id);
    notNegative.set(
        node.id,
        switch (operation) {
          case ADD, INVERT -> both;
          case MULTIPLY -> both || (real && a.equals(b));
          case ABS, ROOT, EXP, ACOS -> true;
          default -> false;
        });
    return node;
  }

  /** Where the step stands in the table, or would. */
  private int slot(Operation operation, Node a, Node b) {
    int hash = (a.id * 0x9e3779b1 + b.id) * 0x85ebca6b;
    for (int slot = hash ^ hash >>> 15; ; slot++) {
      Node known = steps[slot & (steps.length - 1)];
      if (known == null
          || (known.is(operation) && known.first().equals(a) && known.last().equals(b))) {
        return slot & (steps.length - 1);
      }
    }
  }

  private void grow() {
    @Nullable Node[] old = steps;
    steps = new Node[8 * Integer.highestOneBit(size)];
    for (Node node : old) {
      if (node != null) {
        steps[slot(node.operation(), node.first(), node.last())] = node;
      }
    }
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
          waiting.push(node.first());
          waiting.push(node.last());
        }
      }
    }
    found.sort(Comparator.comparingInt(node -> node.id));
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
    return a.equals(node.first()) && b.equals(node.last())
        ? node
        : namedAfter(apply(node.operation(), a, b), node, name -> name);
  }

  /** The formulas of another graph in this one, given the image of each of their inputs. */
  public List<Node> adopt(Graph source, List<Node> formulas, Map<Node, Node> inputs) {
    Memo<Node> images = new Memo<>();
    inputs.forEach(images::put);
    for (Node node : reach(formulas)) {
      if (!node.isInput()) {
        images.put(
            node,
            node.isConstant()
                ? of(node.value())
                : named(rebuilt(node, images), source.nameOf(node)));
      }
    }
    return formulas.stream().map(images::get).toList();
  }
}
