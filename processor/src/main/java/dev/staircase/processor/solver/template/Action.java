package dev.staircase.processor.solver.template;

import dev.staircase.processor.solver.formula.Monomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An action variable on a monomial basis, in the layout of the runtime's template.
 *
 * <p>The goal's basis is chain after chain, each from its highest power of the variable down, and 1
 * last. Reducible are the variable times the head of each chain, then the unknowns outside the
 * basis.
 */
public record Action(int variable, Goal goal, List<Integer> chainLengths) {

  static Action of(int variable, List<Monomial> monomials, int unknowns) {
    Monomial step = Monomial.variable(variable);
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
    for (int v = 0; v < unknowns; v++) {
      Monomial unknown = Monomial.variable(v);
      if (!basis.contains(unknown) && !reducible.contains(unknown)) {
        reducible.add(unknown);
      }
    }
    return new Action(variable, new Goal(reducible, basis), chainLengths);
  }
}
