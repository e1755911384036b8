package dev.staircase.compiler.formula;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** A polynomial in the unknowns, largest monomial first. No coefficient is always zero. */
public final class ParametricPolynomial {
  public static final int MOST_DEGREE = 200;

  private static final int MOST_PRODUCTS = 500_000;

  private final Algebra algebra;
  private final Graph s;
  private final SortedMap<Monomial, Node> terms = new TreeMap<>(Comparator.reverseOrder());

  private ParametricPolynomial(Algebra algebra) {
    this.algebra = algebra;
    s = algebra.graph;
  }

  public static ParametricPolynomial of(Algebra algebra, Monomial monomial, Node coefficient) {
    ParametricPolynomial single = new ParametricPolynomial(algebra);
    single.add(monomial, coefficient);
    return single;
  }

  public static LimitExceededException tooHigh() {
    return new LimitExceededException(
        "a solver takes equations of degree up to " + MOST_DEGREE + " in the unknowns");
  }

  private void add(Monomial monomial, Node coefficient) {
    Node sum = algebra.simplest(s.add(coefficient(monomial), coefficient));
    if (sum.isZero()) {
      terms.remove(monomial);
    } else {
      terms.put(monomial, sum);
    }
  }

  public ParametricPolynomial plus(ParametricPolynomial other) {
    ParametricPolynomial sum = new ParametricPolynomial(algebra);
    sum.terms.putAll(terms);
    other.forEach(sum::add);
    return sum;
  }

  public ParametricPolynomial times(Node factor) {
    return times(of(algebra, Monomial.ONE, factor));
  }

  public ParametricPolynomial times(ParametricPolynomial other) {
    Watchdog.poll();
    if (degree() + other.degree() > MOST_DEGREE) {
      throw tooHigh();
    } else if ((long) terms.size() * other.terms.size() > MOST_PRODUCTS) {
      throw new LimitExceededException(
          "the equations are too large to expand; name a part of them with a new unknown");
    }
    ParametricPolynomial product = new ParametricPolynomial(algebra);
    forEach((m, a) -> other.forEach((n, b) -> product.add(m.times(n), s.multiply(a, b))));
    return product;
  }

  public ParametricPolynomial without(Monomial monomial) {
    ParametricPolynomial rest = new ParametricPolynomial(algebra);
    rest.terms.putAll(terms);
    rest.terms.remove(monomial);
    return rest;
  }

  public ParametricPolynomial withMonomials(UnaryOperator<Monomial> change) {
    ParametricPolynomial changed = new ParametricPolynomial(algebra);
    forEach((monomial, coefficient) -> changed.add(change.apply(monomial), coefficient));
    return changed;
  }

  /** The quotient, if there is no remainder. The divisor's leading coefficient is a constant. */
  public Optional<ParametricPolynomial> over(ParametricPolynomial divisor) {
    Monomial lead = divisor.terms.firstKey();
    ParametricPolynomial quotient = new ParametricPolynomial(algebra);
    ParametricPolynomial rest = plus(quotient);
    while (!rest.isZero() && lead.divides(rest.terms.firstKey())) {
      Monomial monomial = rest.terms.firstKey().over(lead);
      Node factor = s.divide(rest.coefficient(rest.terms.firstKey()), divisor.coefficient(lead));
      quotient.add(monomial, factor);
      divisor.forEach((m, c) -> rest.add(m.times(monomial), s.negate(s.multiply(c, factor))));
    }
    return rest.isZero() && !isZero() ? Optional.of(quotient) : Optional.empty();
  }

  public void forEach(BiConsumer<Monomial, Node> action) {
    terms.forEach(action);
  }

  public Set<Monomial> monomials() {
    return terms.keySet();
  }

  public Node coefficient(Monomial monomial) {
    return terms.getOrDefault(monomial, s.of(0));
  }

  /** That of the unknown by itself. */
  public Node coefficient(Node unknown) {
    return coefficient(Monomial.variable(unknown.unknown()));
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public int degree() {
    return monomials().stream().mapToInt(Monomial::degree).max().orElse(0);
  }

  public boolean has(Node unknown) {
    return monomials().stream().anyMatch(m -> m.exponent(unknown.unknown()) > 0);
  }

  /** Whether the unknown stands in no term but its own. */
  public boolean hasAtMostLinearly(Node unknown) {
    return monomials().stream()
        .allMatch(m -> m.exponent(unknown.unknown()) == 0 || m.degree() == 1);
  }

  /** The sum of the terms, as a formula. */
  public Node formula() {
    Node sum = s.of(0);
    for (Monomial monomial : monomials()) {
      Node product = s.of(1);
      for (int v = 0; v <= monomial.lastVariable(); v++) {
        if (monomial.exponent(v) > 0) {
          product = s.multiply(product, s.power(algebra.unknown(v), monomial.exponent(v)));
        }
      }
      sum = s.add(sum, s.multiply(coefficient(monomial), product));
    }
    return sum;
  }
}
