package dev.staircase.compiler.elimination;

import dev.staircase.compiler.formula.Monomial;
import java.util.List;

/** One row of a matrix: a monomial times a relation. */
public record Multiple(Monomial multiplier, Relation relation) {
  /** A row that is just a monomial, whose reduction gives that monomial's normal form. */
  static Multiple of(Monomial monomial) {
    return new Multiple(monomial, new Relation(Monomial.ONE, List.of(), new int[0]));
  }

  public Monomial lead() {
    return multiplier.times(relation.lead());
  }

  /** Without the lead, in the order of the relation's coefficients. */
  public List<Monomial> monomials() {
    return relation.monomials().stream().map(multiplier::times).toList();
  }
}
