package dev.staircase;

import dev.staircase.polynomial.Ring;
import dev.staircase.quotient.Bases;
import dev.staircase.roots.UnivariateForm;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A rational univariate representation. Each root t of {@link #polynomial} gives one solution,
 * whose coordinates are the {@link #numerators} over the {@link #denominator} at t. These are
 * polynomials in a ring of their own with the one variable {@code t}. Immutable.
 */
public final class UnivariateRepresentation {
  private final PolynomialRing line;
  private final Polynomial form;
  private final UnivariateForm parametrization;

  UnivariateRepresentation(PolynomialRing ring, Ring source, UnivariateForm parametrization) {
    this.parametrization = parametrization;
    line = PolynomialRing.of(List.of("t"), "lex", ring.field().toString());
    form = ring.wrap(Bases.moved(List.of(parametrization.form()), source, ring.core()).get(0));
  }

  /** The linear form that has the value t at the solution of t. The same in every run. */
  public Polynomial separatingForm() {
    return form;
  }

  /** Monic and squarefree. Its degree is the number of distinct solutions. */
  public Polynomial polynomial() {
    return line.wrap(parametrization.polynomial());
  }

  /** For each multiplicity that occurs, the factor whose roots give the solutions that have it. */
  public SortedMap<Integer, Polynomial> factorsByMultiplicity() {
    SortedMap<Integer, Polynomial> factors = new TreeMap<>();
    parametrization.factors().forEach((m, factor) -> factors.put(m, line.wrap(factor)));
    return Collections.unmodifiableSortedMap(factors);
  }

  /** One for each variable, in declared order. */
  public List<Polynomial> numerators() {
    return line.wrap(parametrization.numerators());
  }

  /** The derivative of the polynomial. */
  public Polynomial denominator() {
    return line.wrap(parametrization.denominator());
  }

  /** As {@link Solutions#isProven}. */
  public boolean isProven() {
    return parametrization.proven();
  }

  @Override
  public String toString() {
    return numerators()
        + " / ("
        + denominator()
        + ") where t = "
        + form
        + " and "
        + polynomial()
        + " = 0";
  }
}
