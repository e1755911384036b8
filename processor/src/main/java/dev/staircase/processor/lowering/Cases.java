package dev.staircase.processor.lowering;

import dev.staircase.processor.scalar.Infix;
import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.scalar.Scalars;
import dev.staircase.processor.solver.formula.Monomial;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits a system at an equation that is a product. The cases have fewer solutions each, and where
 * they meet, which is a repeated solution of the whole, each has a simple one.
 */
final class Cases {
  /** Each is a solver to generate. */
  private static final int MOST = 4;

  private Cases() {}

  /** Those that have solutions; the draft alone if nothing splits. */
  static List<Draft> of(Draft draft) {
    List<Draft> cases = new ArrayList<>(List.of(draft));
    for (int i = 0; i < draft.equations.size(); i++) {
      List<Node> factors = factors(draft, draft.equations.get(i));
      if (factors.size() > 1 && factors.size() * cases.size() <= MOST) {
        List<Draft> whole = List.copyOf(cases);
        cases.clear();
        for (Draft each : whole) {
          for (Node factor : factors) {
            cases.add(with(each, i, factor));
          }
        }
        cases.removeIf(it -> it.count() == 0);
      }
    }
    cases.stream().filter(it -> !it.equals(draft)).forEach(Saturation::prune);
    return cases;
  }

  private static Draft with(Draft draft, int equation, Node factor) {
    Draft part = draft.copy();
    part.equations.set(equation, factor);
    part.notes.add("This is the case " + Infix.of(factor) + " = 0.");
    return part;
  }

  /** Those that were written, or else an unknown that stands in every term, and the rest. */
  private static List<Node> factors(Draft draft, Node equation) {
    List<Node> parts = Scalars.reach(List.of(equation), Cases::isProduct);
    List<Node> written = parts.stream().filter(it -> it.varies() && !isProduct(it)).toList();
    FormulaPolynomial terms = draft.algebra.expand(equation);
    for (Node x : written.size() > 1 ? List.<Node>of() : draft.unknowns) {
      Monomial alone = Monomial.variable(x.unknown());
      if (terms.monomials().size() > 1 && terms.monomials().stream().allMatch(alone::divides)) {
        FormulaPolynomial rest = terms;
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
