package dev.staircase.compiler.lowering;

import dev.staircase.compiler.formula.Monomial;
import dev.staircase.compiler.formula.ParametricPolynomial;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Infix;
import dev.staircase.compiler.graph.Node;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits a system at an equation that is a product. The cases have fewer solutions each, and where
 * they meet, which is a repeated solution of the whole, each has a simple one.
 */
final class CaseSplit {
  /** Each is a solver to generate. */
  private static final int MOST = 4;

  private CaseSplit() {}

  /** Those that have solutions; the system alone if nothing splits. */
  static List<IntermediateSystem> of(IntermediateSystem system) {
    List<IntermediateSystem> cases = List.of(system);
    for (int i = 0; i < system.equations.size(); i++) {
      List<Node> factors = factors(system, system.equations.get(i));
      if (factors.size() > 1 && factors.size() * cases.size() <= MOST) {
        List<IntermediateSystem> parts = new ArrayList<>();
        for (IntermediateSystem each : cases) {
          for (Node factor : factors) {
            parts.add(with(each, i, factor));
          }
        }
        parts.removeIf(it -> isFixed(it) && it.count() == 0);
        // A part without generic solutions may have special ones, which only the whole can show.
        if (parts.stream().allMatch(it -> it.count() != 0)) {
          cases = parts;
        }
      }
    }
    cases.stream().filter(it -> !it.equals(system)).forEach(Saturation::prune);
    return cases;
  }

  private static boolean isFixed(IntermediateSystem system) {
    return Graph.reach(system.equations).stream().allMatch(it -> !it.isInput() || it.varies());
  }

  private static IntermediateSystem with(IntermediateSystem system, int equation, Node factor) {
    IntermediateSystem part = system.copy();
    part.equations.set(equation, factor);
    part.notes.add("This is the case " + Infix.of(factor) + " = 0.");
    return part;
  }

  /** Those that were written, or else an unknown that stands in every term, and the rest. */
  private static List<Node> factors(IntermediateSystem system, Node equation) {
    List<Node> parts = Graph.reach(List.of(equation), CaseSplit::isProduct);
    List<Node> written = parts.stream().filter(it -> it.varies() && !isProduct(it)).toList();
    ParametricPolynomial terms = system.algebra.expand(equation);
    for (Node x : written.size() > 1 ? List.<Node>of() : system.unknowns) {
      Monomial alone = Monomial.variable(x.unknown());
      if (terms.monomials().size() > 1 && terms.monomials().stream().allMatch(alone::divides)) {
        ParametricPolynomial rest = terms;
        while (rest.monomials().stream().allMatch(alone::divides)) {
          rest = rest.withMonomials(it -> it.over(alone));
        }
        return List.of(x, rest.formula());
      }
    }
    return written;
  }

  private static boolean isProduct(Node node) {
    return node.varies() && (node.is(Operation.MULTIPLY) || node.is(Operation.NEGATE));
  }
}
