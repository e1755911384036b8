package dev.staircase.processor.solver.template;

import dev.staircase.processor.solver.formula.Expanded;
import dev.staircase.processor.solver.formula.Graph;
import dev.staircase.processor.solver.formula.Monomial;
import dev.staircase.processor.solver.formula.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Equations that have the solutions of the declared ones for all values of the parameters.
 *
 * @param unknowns counts an adjoined unknown too
 */
record Formulation(List<Expanded> equations, int unknowns) {
  Formulation with(List<Expanded> more) {
    List<Expanded> all = new ArrayList<>(equations);
    all.addAll(more);
    return new Formulation(all, unknowns);
  }

  /**
   * Uses each equation with a constant leading coefficient to remove its leading monomial from the
   * others. That needs no division, and turns the difference of two spheres into a plane.
   *
   * @param simplify drops the terms whose coefficients are identically zero
   */
  Formulation interreduced(Graph graph, UnaryOperator<Expanded> simplify) {
    List<Expanded> reduced = new ArrayList<>(equations);
    for (int i = 0; i < reduced.size(); i++) {
      Expanded divisor = reduced.get(i);
      if (divisor.isZero() || !divisor.coefficient(divisor.terms().firstKey()).isUnit()) {
        continue;
      }
      for (int j = 0; j < reduced.size(); j++) {
        if (j != i) {
          reduced.set(j, simplify.apply(remainder(reduced.get(j), divisor, graph)));
        }
      }
    }
    reduced.removeIf(Expanded::isZero);
    return new Formulation(reduced, unknowns);
  }

  private static Expanded remainder(Expanded dividend, Expanded divisor, Graph graph) {
    Monomial lead = divisor.terms().firstKey();
    Value inverse = graph.reciprocal(divisor.coefficient(lead)).negate();
    Expanded tail = divisor.map((m, c) -> m.equals(lead) ? Value.ZERO : graph.multiply(c, inverse));
    Expanded rest = dividend;
    while (rest.terms().keySet().stream().anyMatch(lead::divides)) {
      List<Expanded> parts = new ArrayList<>();
      rest.terms()
          .forEach(
              (m, c) ->
                  parts.add(
                      lead.divides(m)
                          ? Expanded.term(c, m.over(lead)).times(tail, graph)
                          : Expanded.term(c, m)));
      rest = Expanded.sum(parts);
    }
    return rest;
  }
}
