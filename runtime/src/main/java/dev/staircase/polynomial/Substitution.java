package dev.staircase.polynomial;

import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.scalar.Extension;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What replaces the variables of a polynomial: values, polynomials, other variables, derivation.
 */
public final class Substitution {
  private Substitution() {}

  public static Rational evaluate(Field field, Terms f, List<Rational> point) {
    Rational sum = Rational.ZERO;
    for (int term = 0; term < f.size(); term++) {
      Terms.pollNowAndThen(term);
      Rational product = f.coefficient(term);
      for (int variable = 0; variable < point.size(); variable++) {
        int exponent = f.exponent(term, variable);
        if (exponent > 0) {
          product = field.element(product.multiply(field.power(point.get(variable), exponent)));
        }
      }
      sum = sum.add(product);
    }
    return field.element(sum);
  }

  /** Puts polynomials of the target ring in place of all variables at once. */
  public static Terms compose(Terms f, Ring target, List<Terms> images) {
    Map<List<Integer>, Terms> powers = new HashMap<>();
    TermsBuilder sum = new TermsBuilder(target);
    int collected = 0;
    for (int term = 0; term < f.size(); term++) {
      Terms product = target.coefficient(f, term);
      for (int variable = 0; variable < images.size(); variable++) {
        int exponent = f.exponent(term, variable);
        if (exponent > 0) {
          product =
              target.multiply(
                  product,
                  powers.computeIfAbsent(
                      List.of(variable, exponent),
                      key -> target.pow(images.get(key.get(0)), key.get(1))));
        }
      }
      if (sum.add(product).size() > 2 * collected + 4096) {
        sum = new TermsBuilder(target).add(sum.build());
        collected = sum.size();
      }
    }
    return sum.build();
  }

  /**
   * Moves a polynomial to a ring with another order, field or variables. Variable i becomes
   * variable {@code places[i]}, all distinct, or the constant 1 if that is negative.
   */
  public static Terms rename(Terms f, Field source, Ring target, int[] places) {
    boolean sameResidues = source.isWordSize() && source.equals(target.field());
    boolean sameFractions =
        !source.isWordSize() && !source.isExtension() && source.equals(target.field());
    TermsBuilder sum = new TermsBuilder(target);
    int[] exponents = new int[target.variableCount()];
    for (int term = 0; term < f.size(); term++) {
      for (int variable = 0; variable < places.length; variable++) {
        if (places[variable] >= 0) {
          exponents[places[variable]] = f.exponent(term, variable);
        }
      }
      if (sameResidues) {
        sum.addResidue(f.residues()[term], exponents);
      } else if (f.hasScalars()) {
        sum.add(f.scalar(term), exponents);
      } else {
        // Leaving the denominator to the end saves a gcd a term.
        sum.add(sameFractions ? Rational.of(f.numerators()[term]) : f.coefficient(term), exponents);
      }
    }
    return sameFractions
        ? target.scale(sum.build(), Rational.ONE.divide(Rational.of(f.denominator())))
        : sum.build();
  }

  public static Terms derivative(Ring ring, Terms f, int variable) {
    TermsBuilder sum = new TermsBuilder(ring);
    for (int term = 0; term < f.size(); term++) {
      int[] exponents = f.exponents(term);
      int exponent = exponents[variable]--;
      if (exponent > 0 && ring.field() instanceof Extension field) {
        sum.add(f.scalar(term).multiply(field.of(Rational.of(exponent))), exponents);
      } else if (exponent > 0) {
        sum.add(f.coefficient(term).multiply(Rational.of(exponent)), exponents);
      }
    }
    return sum.build();
  }
}
