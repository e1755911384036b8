package dev.staircase.processor.solver.template;

import dev.staircase.processor.solver.formula.Expanded;
import dev.staircase.processor.solver.formula.Monomial;
import java.util.List;

/** One row of a template: a monomial times an equation. */
public record Shift(Monomial multiplier, int equation) {
  /** The monomials of the row, in the order of the equation's coefficients. */
  public List<Monomial> monomials(List<Expanded> equations) {
    return equations.get(equation).terms().keySet().stream().map(multiplier::times).toList();
  }
}
