package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.ErrorBounds;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Eliminates the unknowns that occur only linearly, with coefficients in the parameters. Plane
 * rotations of the equations do it, since they are stable without a choice of pivots.
 */
final class LinearUnknowns {
  /** Fewer are not worth the digits that mixing equations of different units may cost. */
  private static final int LEAST_UNKNOWNS = 3;

  private LinearUnknowns() {}

  static void eliminate(IntermediateSystem system) {
    eliminateAll(system, LEAST_UNKNOWNS);
  }

  /** Only those whose coefficients are constants, as a translation's are. */
  static void eliminateOffsets(IntermediateSystem system) {
    eliminateAll(system, Integer.MAX_VALUE);
  }

  private static void eliminateAll(IntermediateSystem system, int leastToMix) {
    List<Node> linear = new ArrayList<>(system.unknowns);
    List<ParametricPolynomial> rows = new ArrayList<>(system.expanded());
    List<ParametricPolynomial> exclusions =
        system.exclusions.stream().map(system.algebra::expand).toList();
    linear.removeIf(
        x ->
            system.isInRotation(x)
                || !rows.stream().allMatch(f -> f.hasAtMostLinearly(x))
                || exclusions.stream().anyMatch(f -> f.has(x)));
    if (linear.size() < leastToMix) {
      linear.removeIf(x -> !rows.stream().allMatch(f -> f.coefficient(x).isConstant()));
    }
    ErrorBounds bounds = system.algebra.bounds;
    List<Node> sizes =
        linear.stream().map(x -> bounds.ofAll(rows.stream().map(f -> f.coefficient(x)))).toList();
    int firstPivot = system.pivots.size();
    List<String> gone = new ArrayList<>();
    for (int i = 0; i < linear.size() && system.unknowns.size() > 1; i++) {
      if (eliminate(system, linear.get(i), sizes.get(i))) {
        gone.add(linear.get(i).name());
      }
    }
    if (system.pivots.size() > firstPivot) {
      boundErrors(system, rows, linear, system.pivots.subList(firstPivot, system.pivots.size()));
    }
    if (!gone.isEmpty()) {
      system.notes.add(
          "These occur linearly, and are eliminated: " + String.join(", ", gone) + ".");
    }
  }

  /**
   * Plane rotations keep the error of a monomial's column of coefficients. They are themselves off
   * by the errors of the eliminated columns, over the pivots.
   */
  private static void boundErrors(
      IntermediateSystem system,
      List<ParametricPolynomial> before,
      List<Node> linear,
      List<Node> pivots) {
    Graph s = system.s;
    ErrorBounds bounds = system.algebra.bounds;
    // The coefficients that stay as they were keep their own bounds.
    before.forEach(f -> f.forEach((monomial, coefficient) -> bounds.of(coefficient)));
    List<ParametricPolynomial> mixed =
        before.stream().filter(f -> linear.stream().anyMatch(f::has)).toList();
    List<Node> shares = new ArrayList<>();
    for (int i = 0; i < pivots.size(); i += 2) {
      shares.add(s.divide(pivots.get(i + 1), s.abs(pivots.get(i))));
    }
    for (ParametricPolynomial f : system.expanded()) {
      for (Monomial monomial : f.monomials()) {
        Node column = bounds.ofAll(mixed.stream().map(it -> it.coefficient(monomial)));
        bounds.assume(f.coefficient(monomial), s.multiply(s.sum(shares), column));
      }
    }
  }

  private static boolean eliminate(IntermediateSystem system, Node x, Node size) {
    Graph s = system.s;
    List<ParametricPolynomial> rows = system.expanded();
    Monomial alone = Monomial.variable(x.unknown());
    List<Integer> using = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).has(x)) {
        using.add(i);
      }
    }
    if (using.isEmpty()) {
      return false;
    }
    ParametricPolynomial pivot = rows.get(using.get(0));
    for (int i : using.subList(1, using.size())) {
      ParametricPolynomial row = rows.get(i);
      Node a = pivot.coefficient(x);
      Node b = row.coefficient(x);
      boolean constant = a.isConstant() && b.isConstant();
      Node cos = constant ? s.of(1) : s.apply(Operation.UNIT_X, a, b);
      Node sin = constant ? s.divide(b, a) : s.apply(Operation.UNIT_Y, a, b);
      system.equations.set(
          i, row.times(cos).plus(pivot.times(s.negate(sin))).without(alone).formula());
      pivot = constant ? pivot : pivot.times(cos).plus(row.times(sin));
    }
    system.equations.remove((int) using.get(0));
    Node divisor = pivot.coefficient(x);
    if (!divisor.isConstant()) {
      system.pivots.addAll(List.of(divisor, size));
    }
    system.substitute(Map.of(x, s.negate(s.divide(pivot.without(alone).formula(), divisor))));
    system.tidy();
    return true;
  }
}
