package dev.staircase.processor.solver.elimination;

import dev.staircase.field.Rational;
import dev.staircase.processor.solver.formula.Monomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An action variable on a monomial basis, in the layout of the runtime's scheme.
 *
 * @param weights the variable, or its square root, as a combination of the declared unknowns
 * @param basis chain after chain, each from its highest power of the variable down, and 1 last
 * @param reducible the variable times the head of each chain, then the readings outside the basis
 * @param readings for each unknown the monomial that shows it: itself, or, if it changes sign in a
 *     halved scheme, its product with the square root of the variable
 */
public record LearntAction(
    int variable,
    List<Rational> weights,
    boolean squared,
    List<Monomial> basis,
    List<Integer> chainLengths,
    List<Monomial> reducible,
    List<Monomial> readings) {

  static LearntAction of(
      int variable,
      List<Rational> weights,
      boolean squared,
      List<Monomial> monomials,
      List<Monomial> readings) {
    Monomial unknown = Monomial.variable(variable);
    Monomial step = squared ? unknown.times(unknown) : unknown;
    List<Monomial> basis = new ArrayList<>();
    List<Integer> chainLengths = new ArrayList<>();
    List<Monomial> reducible = new ArrayList<>();
    for (Monomial foot : monomials.stream().sorted(Comparator.reverseOrder()).toList()) {
      if (step.divides(foot) && monomials.contains(foot.over(step))) {
        continue;
      }
      int start = basis.size();
      Monomial next = foot;
      for (; monomials.contains(next); next = next.times(step)) {
        basis.add(start, next);
      }
      chainLengths.add(basis.size() - start);
      reducible.add(next);
    }
    for (Monomial reading : readings) {
      if (!basis.contains(reading) && !reducible.contains(reading)) {
        reducible.add(reading);
      }
    }
    return new LearntAction(variable, weights, squared, basis, chainLengths, reducible, readings);
  }

  /** For each unknown its reducible monomial, or else their count plus its place in the basis. */
  public int[] unknownRows() {
    return readings.stream()
        .mapToInt(
            m -> basis.contains(m) ? reducible.size() + basis.indexOf(m) : reducible.indexOf(m))
        .toArray();
  }
}
