package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.formula.ParametricPolynomial;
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
    List<Node> sizes = linear.stream().map(x -> size(system.s, rows, x)).toList();
    List<String> gone = new ArrayList<>();
    for (int i = 0; i < linear.size() && system.unknowns.size() > 1; i++) {
      if (eliminate(system, linear.get(i), sizes.get(i))) {
        gone.add(linear.get(i).name());
      }
    }
    if (!gone.isEmpty()) {
      system.notes.add(
          "These occur linearly, and are eliminated: " + String.join(", ", gone) + ".");
    }
  }

  private static Node size(Graph s, List<ParametricPolynomial> rows, Node x) {
    return s.sum(rows.stream().map(f -> s.abs(f.coefficient(x))).toList());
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
