package dev.staircase.compiler.elimination;

import dev.staircase.compiler.formula.Monomial;
import java.util.Comparator;
import java.util.List;

/**
 * One way to eliminate.
 *
 * @param variable the action variable, or its square root if the scheme is to be halved
 * @param weights of the term order. A light action variable is in effect hidden in the
 *     coefficients, which gives few long chains, as in a hidden-variable resultant.
 * @param reusesRules whether a rule whose lead has become redundant still serves as a reducer
 */
public record Strategy(int variable, List<Integer> weights, boolean reusesRules) {
  Comparator<Monomial> order() {
    int[] each = weights.stream().mapToInt(weight -> weight).toArray();
    Comparator<Monomial> byWeight =
        Comparator.comparingInt(
            monomial -> {
              int sum = 0;
              for (int v = 0; v < each.length; v++) {
                sum += each[v] * monomial.exponent(v);
              }
              return sum;
            });
    return byWeight.thenComparing(Comparator.naturalOrder());
  }
}
