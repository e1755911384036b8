package dev.staircase.roots;

import dev.staircase.control.Lists;
import dev.staircase.extension.FiniteLine;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import dev.staircase.quotient.Bases;
import dev.staircase.scalar.AlgebraicField;
import dev.staircase.scalar.Scalar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The solutions with coordinates in GF(p^k), from a lex basis, one variable after another. */
public final class ExtensionPoints {
  private final AlgebraicField field;
  private final Ring line;
  private final FiniteLine factoring;
  private final List<Terms> basis;
  private final List<List<Scalar>> points = new ArrayList<>();

  private ExtensionPoints(AlgebraicField field, List<Terms> basis) {
    this.field = field;
    this.basis = basis;
    line = Bases.univariate(field);
    factoring = new FiniteLine(line);
  }

  /**
   * In lexicographic order, an element counting as its digits in base p. They are finitely many.
   */
  public static List<List<Scalar>> of(Ring ring, List<Terms> lexBasis) {
    ExtensionPoints search = new ExtensionPoints((AlgebraicField) ring.field(), lexBasis);
    search.extend(new Scalar[ring.variableCount()], ring.variableCount() - 1, 0);
    Comparator<Scalar> order = Comparator.comparing(search::number);
    search.points.sort((a, b) -> Lists.compare(a, b, order));
    return search.points;
  }

  private BigInteger number(Scalar value) {
    BigInteger[] digits = field.digits(value);
    BigInteger number = BigInteger.ZERO;
    for (int i = digits.length - 1; i >= 0; i--) {
      number = number.multiply(field.characteristic()).add(digits[i]);
    }
    return number;
  }

  /** The equations before this one hold at the values of the later variables. */
  private void extend(Scalar[] point, int variable, int firstEquation) {
    if (variable < 0) {
      points.add(List.of(point));
      return;
    }
    int next = firstEquation;
    Terms gcd = line.zero();
    for (;
        next < basis.size() && !PrimeFieldPoints.involvesEarlier(basis.get(next), variable);
        next++) {
      gcd = factoring.gcd(gcd, restrict(basis.get(next), point, variable));
    }
    for (Terms factor : factoring.linearFactors(gcd)) {
      point[variable] = factor.size() == 1 ? field.of(Rational.ZERO) : factor.scalar(1).negate();
      extend(point, variable - 1, next);
    }
  }

  private Terms restrict(Terms f, Scalar[] point, int variable) {
    TermsBuilder terms = new TermsBuilder(line);
    for (int term = 0; term < f.size(); term++) {
      Scalar value = f.scalar(term);
      for (int later = variable + 1; later < point.length; later++) {
        int exponent = f.exponent(term, later);
        value = exponent == 0 ? value : value.multiply(point[later].pow(exponent));
      }
      terms.add(value, new int[] {f.exponent(term, variable)});
    }
    return terms.build();
  }
}
