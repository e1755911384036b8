package dev.staircase.processor.solver.formula;

import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A sum of products of a graph's nodes. It becomes a node itself only when it is multiplied. */
public record Value(List<Term> terms) {
  public static final Value ZERO = new Value(List.of());
  public static final Value ONE = of(Rational.ONE);

  /** A constant times two nodes, of which the right one is the older, and may be the node 1. */
  public record Term(Rational factor, int left, int right) {
    Term times(Rational multiplier) {
      return new Term(factor.multiply(multiplier), left, right);
    }
  }

  public Value {
    terms = List.copyOf(terms);
  }

  public static Value of(Rational constant) {
    return constant.isZero() ? ZERO : new Value(List.of(new Term(constant, Graph.ONE, Graph.ONE)));
  }

  public static Value ofNode(int node) {
    return new Value(List.of(new Term(Rational.ONE, node, Graph.ONE)));
  }

  /** The sum, with like terms collected. */
  public static Value sum(List<Value> values) {
    Map<Long, Term> collected = new LinkedHashMap<>();
    for (Value value : values) {
      for (Term term : value.terms) {
        collected.merge(
            (long) term.left * Integer.MAX_VALUE + term.right,
            term,
            (a, b) -> new Term(a.factor.add(b.factor), a.left, a.right));
      }
    }
    List<Term> terms = new ArrayList<>(collected.values());
    terms.removeIf(term -> term.factor.isZero());
    return new Value(terms);
  }

  public Value plus(Value other) {
    return sum(List.of(this, other));
  }

  public Value minus(Value other) {
    return plus(other.negate());
  }

  public Value negate() {
    return times(Rational.ONE.negate());
  }

  public Value times(Rational factor) {
    return new Value(terms.stream().map(term -> term.times(factor)).toList());
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  /** Whether this is a constant other than zero. */
  public boolean isUnit() {
    return terms.size() == 1 && terms.get(0).left == Graph.ONE;
  }
}
