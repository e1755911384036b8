package dev.staircase.campaigns.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** A polynomial of positive degree in one variable, whose coefficients hold only lower ones. */
record Polynomial(int variable, List<Term> coefficients) implements Term {
  static Term unknown(int variable) {
    return new Polynomial(variable, List.of(Real.ZERO, Real.ONE));
  }

  private Term with(int degree, IntFunction<Term> coefficient) {
    Term[] terms = new Term[degree + 1];
    Arrays.setAll(terms, coefficient);
    int top = degree;
    while (top > 0 && terms[top].isZero()) {
      top--;
    }
    return top == 0 ? terms[0] : new Polynomial(variable, Arrays.asList(terms).subList(0, top + 1));
  }

  int degree() {
    return coefficients.size() - 1;
  }

  /** The coefficient of a power of a variable, in a term that has no higher variable. */
  static Term coefficient(Term term, int variable, int power) {
    if (term instanceof Polynomial p && p.variable == variable) {
      return power >= 0 && power <= p.degree() ? p.coefficients.get(power) : Real.ZERO;
    }
    return power == 0 ? term : Real.ZERO;
  }

  private Term get(int power) {
    return coefficient(this, variable, power);
  }

  Term plus(Term lower) {
    if (lower instanceof Polynomial p && p.variable == variable) {
      return with(Math.max(degree(), p.degree()), i -> Term.add(get(i), p.get(i)));
    }
    return with(degree(), i -> i == 0 ? Term.add(get(0), lower) : get(i));
  }

  Term times(Term lower) {
    if (!(lower instanceof Polynomial p && p.variable == variable)) {
      return with(degree(), i -> Term.multiply(get(i), lower));
    }
    return with(
        degree() + p.degree(),
        k -> {
          Term sum = Real.ZERO;
          for (int i = Math.max(0, k - p.degree()); i <= Math.min(k, degree()); i++) {
            sum = Term.add(sum, Term.multiply(get(i), p.get(k - i)));
          }
          return sum;
        });
  }

  /** Sylvester's determinant, which vanishes wherever the two have a common root. */
  Term resultant(Polynomial other) {
    int size = degree() + other.degree();
    return Array.of(
            size, i -> Array.of(size, j -> i < degree() ? other.get(j - i) : get(j - i + degree())))
        .determinant();
  }

  @Override
  public boolean isZero() {
    return false;
  }

  @Override
  public Term negate() {
    return with(degree(), i -> get(i).negate());
  }

  @Override
  public Term at(Real[] point) {
    if (variable >= point.length) {
      return with(degree(), i -> get(i).at(point));
    }
    Term sum = get(degree()).at(point);
    for (int i = degree() - 1; i >= 0; i--) {
      sum = Term.add(Term.multiply(sum, point[variable]), get(i).at(point));
    }
    return sum;
  }
}
