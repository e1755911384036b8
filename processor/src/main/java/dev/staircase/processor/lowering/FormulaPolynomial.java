package dev.staircase.processor.lowering;

import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.scalar.Scalars;
import dev.staircase.processor.solver.formula.Monomial;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** A polynomial in the unknowns, largest monomial first. No coefficient is always zero. */
final class FormulaPolynomial {
  static final int MOST_DEGREE = 200;

  private static final int MOST_PRODUCTS = 500_000;

  private final Algebra algebra;
  private final Scalars s;
  private final SortedMap<Monomial, Node> terms = new TreeMap<>(Comparator.reverseOrder());

  private FormulaPolynomial(Algebra algebra) {
    this.algebra = algebra;
    s = algebra.s;
  }

  static FormulaPolynomial of(Algebra algebra, Monomial monomial, Node coefficient) {
    FormulaPolynomial single = new FormulaPolynomial(algebra);
    single.add(monomial, coefficient);
    return single;
  }

  static LimitExceededException tooHigh() {
    return new LimitExceededException(
        "a model's equations have a degree of up to " + MOST_DEGREE + " in the unknowns");
  }

  private void add(Monomial monomial, Node coefficient) {
    Node sum = algebra.simplest(s.add(coefficient(monomial), coefficient));
    if (sum.isZero()) {
      terms.remove(monomial);
    } else {
      terms.put(monomial, sum);
    }
  }

  FormulaPolynomial plus(FormulaPolynomial other) {
    FormulaPolynomial sum = new FormulaPolynomial(algebra);
    sum.terms.putAll(terms);
    other.forEach(sum::add);
    return sum;
  }

  FormulaPolynomial times(Node factor) {
    return times(of(algebra, Monomial.ONE, factor));
  }

  FormulaPolynomial times(FormulaPolynomial other) {
    Watchdog.poll();
    if (degree() + other.degree() > MOST_DEGREE) {
      throw tooHigh();
    } else if ((long) terms.size() * other.terms.size() > MOST_PRODUCTS) {
      throw new LimitExceededException(
          "the equations are too large to expand; name a part of them with a new unknown");
    }
    FormulaPolynomial product = new FormulaPolynomial(algebra);
    forEach((m, a) -> other.forEach((n, b) -> product.add(m.times(n), s.multiply(a, b))));
    return product;
  }

  FormulaPolynomial without(Monomial monomial) {
    FormulaPolynomial rest = new FormulaPolynomial(algebra);
    rest.terms.putAll(terms);
    rest.terms.remove(monomial);
    return rest;
  }

  FormulaPolynomial withMonomials(UnaryOperator<Monomial> change) {
    FormulaPolynomial changed = new FormulaPolynomial(algebra);
    forEach((monomial, coefficient) -> changed.add(change.apply(monomial), coefficient));
    return changed;
  }

  /** The quotient, if there is no remainder. The divisor's leading coefficient is a constant. */
  Optional<FormulaPolynomial> over(FormulaPolynomial divisor) {
    Monomial lead = divisor.terms.firstKey();
    FormulaPolynomial quotient = new FormulaPolynomial(algebra);
    FormulaPolynomial rest = plus(quotient);
    while (!rest.isZero() && lead.divides(rest.terms.firstKey())) {
      Monomial monomial = rest.terms.firstKey().over(lead);
      Node factor = s.divide(rest.coefficient(rest.terms.firstKey()), divisor.coefficient(lead));
      quotient.add(monomial, factor);
      divisor.forEach((m, c) -> rest.add(m.times(monomial), s.negate(s.multiply(c, factor))));
    }
    return rest.isZero() && !isZero() ? Optional.of(quotient) : Optional.empty();
  }

  void forEach(BiConsumer<Monomial, Node> action) {
    terms.forEach(action);
  }

  Set<Monomial> monomials() {
    return terms.keySet();
  }

  Node coefficient(Monomial monomial) {
    return terms.getOrDefault(monomial, s.of(0));
  }

  /** That of the unknown by itself. */
  Node coefficient(Node unknown) {
    return coefficient(Monomial.variable(unknown.unknown()));
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  int degree() {
    return monomials().stream().mapToInt(Monomial::degree).max().orElse(0);
  }

  boolean has(Node unknown) {
    return monomials().stream().anyMatch(m -> m.exponent(unknown.unknown()) > 0);
  }

  /** Whether the unknown stands in no term but its own. */
  boolean hasAtMostLinearly(Node unknown) {
    return monomials().stream()
        .allMatch(m -> m.exponent(unknown.unknown()) == 0 || m.degree() == 1);
  }

  /** The sum of the terms, as a formula. */
  Node formula() {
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
