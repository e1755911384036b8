package dev.staircase.compiler.irrational;

import dev.staircase.compiler.formula.Monomial;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Terms in any order. A monomial may come twice. */
record TwinPolynomial(List<Monomial> monomials, List<Twin> coefficients) {
  /** Without the terms that are absent. */
  static TwinPolynomial of(List<Monomial> monomials, Twin[] coefficients) {
    int[] support =
        IntStream.range(0, coefficients.length).filter(j -> !coefficients[j].isAbsent()).toArray();
    return new TwinPolynomial(
        IntStream.of(support).mapToObj(monomials::get).toList(),
        IntStream.of(support).mapToObj(j -> coefficients[j]).toList());
  }

  TwinPolynomial times(Monomial multiplier) {
    return new TwinPolynomial(monomials.stream().map(multiplier::times).toList(), coefficients);
  }

  TwinPolynomial plus(Monomial monomial, Twin coefficient) {
    return new TwinPolynomial(
        Stream.concat(monomials.stream(), Stream.of(monomial)).toList(),
        Stream.concat(coefficients.stream(), Stream.of(coefficient)).toList());
  }
}
