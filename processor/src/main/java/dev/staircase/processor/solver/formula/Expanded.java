package dev.staircase.processor.solver.formula;

import dev.staircase.error.LimitExceededException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** A polynomial in the unknowns, largest monomial first, whose coefficients are formulas. */
public record Expanded(SortedMap<Monomial, Value> terms) {
  private static final int MAX_DEGREE = 200;

  public static Expanded term(Value coefficient, Monomial monomial) {
    return collect(Map.of(monomial, List.of(coefficient)));
  }

  public static Expanded sum(List<Expanded> summands) {
    Map<Monomial, List<Value>> parts = new TreeMap<>();
    for (Expanded summand : summands) {
      summand.terms.forEach((monomial, value) -> add(parts, monomial, value));
    }
    return collect(parts);
  }

  public Expanded times(Expanded other, Graph graph) {
    if (degree() + other.degree() > MAX_DEGREE) {
      throw new LimitExceededException(
          "a solver takes equations of degree up to " + MAX_DEGREE + " in the unknowns");
    }
    Map<Monomial, List<Value>> parts = new TreeMap<>();
    terms.forEach(
        (m, a) -> other.terms.forEach((n, b) -> add(parts, m.times(n), graph.multiply(a, b))));
    return collect(parts);
  }

  /** The polynomial with other coefficients, less those that become zero. */
  public Expanded map(BiFunction<Monomial, Value, Value> change) {
    Map<Monomial, List<Value>> parts = new TreeMap<>();
    terms.forEach((monomial, value) -> add(parts, monomial, change.apply(monomial, value)));
    return collect(parts);
  }

  public Expanded negate() {
    return map((monomial, value) -> value.negate());
  }

  public Value coefficient(Monomial monomial) {
    return terms.getOrDefault(monomial, Value.ZERO);
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public int degree() {
    return isZero() ? 0 : terms.firstKey().degree();
  }

  private static void add(Map<Monomial, List<Value>> parts, Monomial monomial, Value value) {
    parts.computeIfAbsent(monomial, unused -> new ArrayList<>()).add(value);
  }

  private static Expanded collect(Map<Monomial, List<Value>> parts) {
    SortedMap<Monomial, Value> terms = new TreeMap<>(Comparator.reverseOrder());
    parts.forEach((monomial, values) -> terms.put(monomial, Value.sum(values)));
    terms.values().removeIf(Value::isZero);
    return new Expanded(Collections.unmodifiableSortedMap(terms));
  }
}
