package dev.staircase.compiler.elimination;

import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.tape.TableWriter;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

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
    assert basis.size() == monomials.size() && basis.get(basis.size() - 1).equals(Monomial.ONE)
        : "the chains cover the basis, and end in 1";
    for (Monomial reading : readings) {
      if (!basis.contains(reading) && !reducible.contains(reading)) {
        reducible.add(reading);
      }
    }
    return new LearntAction(variable, weights, squared, basis, chainLengths, reducible, readings);
  }

  /** The variable's name among those of the unknowns. */
  public String spelling(List<Node> unknowns) {
    return spelling(Monomial.variable(variable), unknowns) + (squared ? "^2" : "");
  }

  /** The variable and the monomials, for people to read. */
  public List<String> lines(List<Node> unknowns) {
    return List.of(
        "action:    " + spelling(unknowns),
        "basis:     "
            + String.join(", ", basis.stream().map(it -> spelling(it, unknowns)).toList()),
        "reducible: "
            + String.join(", ", reducible.stream().map(it -> spelling(it, unknowns)).toList()));
  }

  private static String spelling(Monomial monomial, List<Node> unknowns) {
    StringJoiner factors = new StringJoiner("*").setEmptyValue("1");
    for (int v = 0; v <= monomial.lastVariable(); v++) {
      String name = v < unknowns.size() ? unknowns.get(v).name() : "[combination]";
      if (monomial.exponent(v) > 0) {
        factors.add(monomial.exponent(v) == 1 ? name : name + "^" + monomial.exponent(v));
      }
    }
    return factors.toString();
  }

  /** As the runtime's {@code Action} reads it. */
  public void writeTo(TableWriter tables) {
    tables.doubles(weights.stream().mapToDouble(Rational::doubleValue).toArray()).flag(squared);
  }

  /** For each unknown its reducible monomial, or else their count plus its place in the basis. */
  public int[] unknownRows() {
    return readings.stream()
        .mapToInt(
            m -> basis.contains(m) ? reducible.size() + basis.indexOf(m) : reducible.indexOf(m))
        .toArray();
  }
}
