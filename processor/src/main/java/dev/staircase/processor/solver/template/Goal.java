package dev.staircase.processor.solver.template;

import dev.staircase.processor.solver.formula.Monomial;
import java.util.ArrayList;
import java.util.List;

/** What a template is for: to write each reducible monomial as a combination of the basis. */
public record Goal(List<Monomial> reducible, List<Monomial> basis) {
  /** The reducible monomials, then the basis. */
  public List<Monomial> columns() {
    List<Monomial> columns = new ArrayList<>(reducible);
    columns.addAll(basis);
    return columns;
  }
}
