package dev.staircase.algebra.decomposition;

import static dev.staircase.algebra.elimination.AuxiliaryRing.concat;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.algebra.elimination.IdealArithmetic;
import dev.staircase.algebra.factor.Factor;
import dev.staircase.algebra.factor.Factoring;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The factored minimal polynomial over k(u) of an element, in k[t, u] with t the first variable.
 */
record MinimalPolynomial(Polynomial element, List<Factor> factors) {

  static MinimalPolynomial of(IdealArithmetic algebra, Localization local, Polynomial element) {
    GroebnerBasis ideal = local.contraction();
    if (local.parameters().isEmpty()) {
      return inFiniteQuotient(algebra, ideal, element);
    }
    List<String> t = AuxiliaryRing.freshNames(algebra.ring().variables(), 1);
    PolynomialRing ring =
        AuxiliaryRing.blocks(
            local.unknowns(), concat(t, local.parameters()), algebra.ring().field());
    Polynomial definition = ring.variable(t.get(0)).subtract(ring.convert(element));
    // The elimination ideal of a contraction is unmixed of height one, hence principal.
    Polynomial least =
        algebra
            .computation()
            .basis(ring, concat(ideal.polynomials(), List.of(definition)))
            .polynomials()
            .get(0);
    PolynomialRing home = AuxiliaryRing.grevlex(concat(t, local.parameters()), ring.field());
    return new MinimalPolynomial(element, Factoring.factor(home.convert(least)));
  }

  static MinimalPolynomial inFiniteQuotient(
      IdealArithmetic algebra, GroebnerBasis ideal, Polynomial element) {
    Polynomial least =
        algebra.computation().minimalPolynomial(ideal, ideal.ring().convert(element), "t");
    return new MinimalPolynomial(element, Factoring.factor(least));
  }

  boolean isIrreducible() {
    return factors.size() == 1 && factors.get(0).multiplicity() == 1;
  }

  /** Whether an irreducible factor has multiple roots, as t^p - u has. */
  boolean isInseparable() {
    return factors.stream()
        .map(Factor::polynomial)
        .anyMatch(f -> f.derivative(variableOf(f)).isZero());
  }

  int degree() {
    return IntStream.of(factorDegrees()).sum();
  }

  /** The degree of each factor, as often as it divides. */
  int[] factorDegrees() {
    return factors.stream()
        .flatMap(f -> Stream.generate(f::polynomial).limit(f.multiplicity()))
        .mapToInt(MinimalPolynomial::degreeOf)
        .toArray();
  }

  static int degreeOf(Polynomial factor) {
    return factor.degree(variableOf(factor));
  }

  private static String variableOf(Polynomial factor) {
    return factor.ring().variables().get(0);
  }

  /** The value of a factor at the element, modulo an ideal, by Horner's rule. */
  Polynomial evaluate(Polynomial factor, GroebnerBasis modulus) {
    List<PolynomialBuilder> coefficients =
        Stream.generate(factor.ring()::builder).limit(degreeOf(factor) + 1L).toList();
    for (int term = 0; term < factor.termCount(); term++) {
      int[] exponents = factor.exponents(term);
      PolynomialBuilder coefficient = coefficients.get(exponents[0]);
      exponents[0] = 0;
      coefficient.add(factor.coefficient(term), exponents);
    }
    Polynomial value = modulus.ring().zero();
    for (int power = coefficients.size() - 1; power >= 0; power--) {
      Polynomial coefficient = modulus.ring().convert(coefficients.get(power).build());
      value = modulus.normalForm(value.multiply(element).add(coefficient));
    }
    return value;
  }
}
