package dev.staircase.processor.solver.formula;

import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import dev.staircase.processor.solver.formula.Value.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Subexpressions, each stored once, and numbered so that operands come before their uses. */
public final class Graph {
  /** The node whose value is 1. */
  public static final int ONE = 0;

  private static final int MAX_PRODUCTS = 1_000_000;

  /** A longer constant stays inside its node, so that high powers do not build huge fractions. */
  private static final int FOLDED_BITS = 256;

  /** One operation. */
  public sealed interface Node {}

  /** A value that is given. */
  public record Input(int number) implements Node {}

  /** A sum of products. */
  public record Sum(List<Term> terms) implements Node {}

  /** A function of one value. */
  public enum Function {
    ABSOLUTE,
    RECIPROCAL,
    SQUARE_ROOT;

    double apply(double operand) {
      return switch (this) {
        case ABSOLUTE -> Math.abs(operand);
        case RECIPROCAL -> 1 / operand;
        case SQUARE_ROOT -> Math.sqrt(operand);
      };
    }
  }

  /** A function of one node. */
  public record Unary(Function function, int operand) implements Node {}

  private final List<Node> nodes = new ArrayList<>(List.of(new Input(ONE)));
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private int products;

  public Value input(String name) {
    return named(Value.ofNode(intern(new Input(nodes.size()))), name);
  }

  /** Starts the count of products again: the limit is on one expansion, not on all that follow. */
  public void forgetProducts() {
    products = 0;
  }

  public int size() {
    return nodes.size();
  }

  public Node node(int number) {
    return nodes.get(number);
  }

  /** What a reader of generated code should see the node called. */
  public Optional<String> name(int number) {
    return Optional.ofNullable(names.get(number));
  }

  /** The value, computed once however often it is used, under a name if it has none yet. */
  public Value named(Value value, String name) {
    if (value.isZero() || value.isUnit()) {
      return value;
    }
    int node = nodeOf(value);
    names.putIfAbsent(node, name);
    return Value.ofNode(node);
  }

  /** The node that has exactly this value. */
  public int nodeOf(Value value) {
    if (value.terms().size() == 1) {
      Term only = value.terms().get(0);
      if (only.right() == ONE && only.factor().equals(Rational.ONE)) {
        return only.left();
      }
    }
    return intern(new Sum(value.terms()));
  }

  public Value multiply(Value a, Value b) {
    if (a.isZero() || b.isZero()) {
      return Value.ZERO;
    }
    if (++products > MAX_PRODUCTS) {
      throw new LimitExceededException(
          "expanding the equations takes more than "
              + MAX_PRODUCTS
              + " products; lower their degree, or name a part of them with a new unknown");
    }
    if (products % 1024 == 0) {
      Watchdog.poll();
    }
    if (a.equals(Value.ONE) || b.equals(Value.ONE)) {
      return a.equals(Value.ONE) ? b : a;
    }
    Term x = multipleOfNode(a);
    Term y = multipleOfNode(b);
    Rational factor = x.factor().multiply(y.factor());
    return new Value(
        List.of(new Term(factor, Math.max(x.left(), y.left()), Math.min(x.left(), y.left()))));
  }

  public Value dot(List<Value> a, List<Value> b) {
    List<Value> summands = new ArrayList<>();
    for (int i = 0; i < a.size(); i++) {
      summands.add(multiply(a.get(i), b.get(i)));
    }
    return Value.sum(summands);
  }

  public Value absolute(Value value) {
    if (value.isZero()) {
      return value;
    }
    Term term = multipleOfNode(value);
    int node = term.left() == ONE ? ONE : intern(new Unary(Function.ABSOLUTE, term.left()));
    if (node != ONE) {
      name(term.left()).ifPresent(name -> names.putIfAbsent(node, "abs_" + name));
    }
    return Value.ofNode(node).times(term.factor().abs());
  }

  public Value reciprocal(Value value) {
    return value.isUnit()
        ? Value.of(Rational.ONE.divide(value.terms().get(0).factor()))
        : Value.ofNode(intern(new Unary(Function.RECIPROCAL, nodeOf(value))));
  }

  public Value squareRoot(Value value) {
    return Value.ofNode(intern(new Unary(Function.SQUARE_ROOT, nodeOf(value))));
  }

  /**
   * The value as a constant times one node, so that it is computed once however often it is used.
   */
  public Value atom(Value value) {
    return value.isZero() ? value : new Value(List.of(multipleOfNode(value)));
  }

  /** The nodes on which the given ones depend, themselves included. */
  public BitSet needed(int[] roots) {
    BitSet needed = new BitSet();
    for (int root : roots) {
      needed.set(root);
    }
    for (int n = needed.length() - 1; n >= 0; n = needed.previousSetBit(n - 1)) {
      for (int operand : operands(n)) {
        needed.set(operand);
      }
    }
    return needed;
  }

  /** The nodes that a node reads, as often as it reads them. */
  public int[] operands(int number) {
    if (nodes.get(number) instanceof Sum sum) {
      int[] operands = new int[2 * sum.terms().size()];
      for (int i = 0; i < sum.terms().size(); i++) {
        operands[2 * i] = sum.terms().get(i).left();
        operands[2 * i + 1] = sum.terms().get(i).right();
      }
      return operands;
    }
    return nodes.get(number) instanceof Unary unary ? new int[] {unary.operand()} : new int[0];
  }

  private Term multipleOfNode(Value value) {
    Term first = value.terms().get(0);
    Rational factor = first.factor();
    if (value.terms().size() > 1
        || factor.numerator().bitLength() + factor.denominator().bitLength() > FOLDED_BITS) {
      return new Term(Rational.ONE, nodeOf(value), ONE);
    }
    if (first.right() == ONE) {
      return first;
    }
    Term product = new Term(Rational.ONE, first.left(), first.right());
    return new Term(factor, intern(new Sum(List.of(product))), ONE);
  }

  private int intern(Node node) {
    return numbers.computeIfAbsent(
        node,
        fresh -> {
          nodes.add(fresh);
          return nodes.size() - 1;
        });
  }
}
