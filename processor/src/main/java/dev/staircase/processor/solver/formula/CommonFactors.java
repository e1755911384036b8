package dev.staircase.processor.solver.formula;

import dev.staircase.field.Rational;
import dev.staircase.text.Expression;
import dev.staircase.text.Expression.Constant;
import dev.staircase.text.Expression.Negation;
import dev.staircase.text.Expression.Product;
import dev.staircase.text.Expression.Sum;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Rewrites {@code 2*(a*c + b*d) - t*c} as {@code (2*a - t)*c + 2*b*d}. When the factors are
 * polynomials, that saves a whole product of polynomials.
 */
final class CommonFactors {
  private final List<Expression> others = new ArrayList<>();

  /** For each last factor of a product, what it is multiplied by. */
  private final Map<Expression, List<Expression>> cofactors = new LinkedHashMap<>();

  private CommonFactors() {}

  /** The terms of an equal sum: those given, if no two have the same last factor. */
  static List<Expression> collect(Sum sum) {
    CommonFactors collected = new CommonFactors();
    collected.add(sum, Rational.ONE);
    if (collected.cofactors.values().stream().allMatch(it -> it.size() == 1)) {
      return sum.terms();
    }
    List<Expression> terms = new ArrayList<>(collected.others);
    collected.cofactors.forEach(
        (factor, rest) ->
            terms.add(
                new Product(List.of(rest.size() == 1 ? rest.get(0) : new Sum(rest), factor))));
    return terms;
  }

  private void add(Expression term, Rational scale) {
    if (term instanceof Sum sum) {
      sum.terms().forEach(part -> add(part, scale));
    } else if (term instanceof Negation negation) {
      add(negation.operand(), scale.negate());
    } else if (term instanceof Product product) {
      List<Expression> factors = new ArrayList<>(product.factors());
      Expression last = factors.remove(factors.size() - 1);
      if (factors.size() == 1 && factors.get(0) instanceof Constant constant) {
        add(last, scale.multiply(constant.value()));
      } else {
        factors.add(0, new Constant(scale));
        cofactors.computeIfAbsent(last, unused -> new ArrayList<>()).add(new Product(factors));
      }
    } else {
      others.add(new Product(List.of(new Constant(scale), term)));
    }
  }
}
