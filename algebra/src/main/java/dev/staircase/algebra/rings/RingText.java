package dev.staircase.algebra.rings;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads and prints polynomials over a ring, in the one grammar of expressions. */
final class RingText {
  /** A coefficient that can stand in a product without parentheses. */
  private static final Pattern FACTOR = Pattern.compile("-?[^-+\\s]+");

  private RingText() {}

  /** Expands the text over QQ, with the named elements as variables, and then evaluates those. */
  static <E> RingPolynomial<E> parse(PolynomialAlgebra<E> algebra, String text) {
    CoefficientRing<E> ring = algebra.coefficients();
    SortedMap<String, E> named = new TreeMap<>(ring.namedElements());
    List<String> names = new ArrayList<>(algebra.variables());
    names.addAll(named.keySet());
    Polynomial expanded = PolynomialRing.of(names, "lex", "QQ").parse(text);
    int n = algebra.variables().size();
    RingSum<E> sum = algebra.sum();
    for (int term = 0; term < expanded.termCount(); term++) {
      int[] exponents = expanded.exponents(term);
      E coefficient = element(ring, expanded.coefficient(term));
      int variable = n;
      for (E value : named.values()) {
        E power = Elements.power(value, exponents[variable++], ring.one(), ring::multiply);
        coefficient = ring.multiply(coefficient, power);
      }
      sum.add(coefficient, Arrays.copyOf(exponents, n));
    }
    return sum.build();
  }

  private static <E> E element(CoefficientRing<E> ring, Rational value) {
    E numerator = ring.valueOf(value.numerator());
    if (value.isInteger()) {
      return numerator;
    }
    return ring.solve(List.of(ring.valueOf(value.denominator())), ring.one())
        .map(inverse -> ring.multiply(numerator, inverse.get(0)))
        .orElseThrow(
            () -> new InvalidArgumentException("the coefficient " + value + " is not in " + ring));
  }

  static String print(RingPolynomial<?> f) {
    StringBuilder text = new StringBuilder();
    for (int term = 0; term < f.termCount(); term++) {
      String coefficient = f.coefficient(term).toString();
      List<String> factors = powers(f.algebra().variables(), f.exponents(term));
      if (!FACTOR.matcher(coefficient).matches() && !f.isConstant()) {
        coefficient = "(" + coefficient + ")";
      }
      boolean negative = coefficient.startsWith("-");
      String magnitude = negative ? coefficient.substring(1) : coefficient;
      if (factors.isEmpty() || !magnitude.equals("1")) {
        factors.add(0, magnitude);
      }
      text.append(term == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
      text.append(String.join("*", factors));
    }
    return f.isZero() ? "0" : text.toString();
  }

  private static List<String> powers(List<String> variables, int[] exponents) {
    List<String> powers = new ArrayList<>();
    for (int variable = 0; variable < exponents.length; variable++) {
      if (exponents[variable] > 0) {
        powers.add(
            variables.get(variable) + (exponents[variable] == 1 ? "" : "^" + exponents[variable]));
      }
    }
    return powers;
  }
}
