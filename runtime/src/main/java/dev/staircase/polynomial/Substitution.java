package dev.staircase.polynomial;

import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.kernel.Layout;
import dev.staircase.scalar.Extension;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
    if (source.equals(target.field())) {
      Optional<Terms> moved =
          target.widening(List.of(), (kernel, none) -> rearranged(f, kernel.layout(), places));
      if (moved.isPresent()) {
        return moved.get();
      }
    }
    TermsBuilder sum = new TermsBuilder(target);
    int[] exponents = new int[target.variableCount()];
    for (int term = 0; term < f.size(); term++) {
      sum.add(f, term, renamed(f, term, places, exponents));
    }
    return sum.build();
  }

  /** Unless two terms meet, the coefficients only change places. */
  private static Optional<Terms> rearranged(Terms f, Layout layout, int[] places) {
    long[] unsorted = new long[f.size() * layout.words()];
    int[] exponents = new int[layout.variableCount()];
    for (int term = 0; term < f.size(); term++) {
      Terms.pollNowAndThen(term);
      layout.pack(renamed(f, term, places, exponents), unsorted, term);
    }
    int[] sources = MonomialSort.decreasing(layout, unsorted, f.size());
    long[] monomials = new long[unsorted.length];
    for (int term = 0; term < sources.length; term++) {
      layout.copy(unsorted, sources[term], monomials, term);
      if (term > 0 && layout.same(monomials, term - 1, monomials, term)) {
        return Optional.empty();
      }
    }
    return Optional.of(f.withMonomials(layout, monomials, sources));
  }

  private static int[] renamed(Terms f, int term, int[] places, int[] exponents) {
    for (int variable = 0; variable < places.length; variable++) {
      if (places[variable] >= 0) {
        exponents[places[variable]] = f.exponent(term, variable);
      }
    }
    return exponents;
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
