package dev.staircase.compiler.plan;

import dev.staircase.field.Field;
import dev.staircase.integers.Euclid;
import dev.staircase.polynomial.Terms;
import dev.staircase.quotient.FiniteQuotient;
import dev.staircase.quotient.ProductTable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A product as two rounds of sums.
 *
 * @param convolution for each monomial m of the unreduced product, the pairs that sum to c[m]
 * @param reduction for each coordinate, the multiples of the c[m] that sum to it
 * @param denominator by which the second sums are to be divided; 1 over GF(p)
 */
public record ProductPlan(
    List<List<Pair>> convolution, List<List<Multiple>> reduction, long denominator) {
  /** Past this many products the code outgrows the instruction caches, and a table is as fast. */
  private static final int MAX_NARROW_TERMS = 12_000;

  /** The same where each product is a call. */
  private static final int MAX_OTHER_TERMS = 2_000;

  // The runtime's vectorised loops take as long as this many terms for each pair of monomials, but
  // only once their arrays are long enough.
  private static final int LOOP_COST = 5;
  private static final int ALWAYS_UNROLLED = 3_000;

  /** a[i] * b[j]. */
  public record Pair(int i, int j) {}

  /** factor * c[m]. A residue is the one nearest to zero. */
  public record Multiple(long factor, int m) {}

  /** The plan, if it is within the budget and its constants fit a long. */
  static Optional<ProductPlan> of(FiniteQuotient quotient) {
    Field field = quotient.ring().field();
    int size = quotient.size();
    long budget = isNarrow(field) ? MAX_NARROW_TERMS : MAX_OTHER_TERMS;
    if (size == 0 || (long) size * size > budget || !(field.isRational() || field.isWordSize())) {
      return Optional.empty();
    }
    ProductTable table = ProductTable.of(quotient);
    List<Terms> normalForms = table.normalForms();
    int terms = size * size + normalForms.stream().mapToInt(Terms::size).sum();
    if (terms > Math.min(budget, Math.max(ALWAYS_UNROLLED, LOOP_COST * size * size))) {
      return Optional.empty();
    }
    BigInteger denominator =
        normalForms.stream().map(Terms::denominator).reduce(BigInteger.ONE, Euclid::lcm);
    List<List<Multiple>> reduction = lists(size);
    for (int m = 0; m < normalForms.size(); m++) {
      Terms f = normalForms.get(m);
      int[] places = quotient.staircase().places(f, 0);
      for (int term = 0; term < f.size(); term++) {
        BigInteger factor = factor(field, f, term, denominator);
        if (factor.abs().max(denominator).bitLength() >= Long.SIZE) {
          return Optional.empty();
        }
        reduction.get(places[term]).add(new Multiple(factor.longValue(), m));
      }
    }
    List<List<Pair>> convolution = lists(normalForms.size());
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        convolution.get(table.places()[i][j]).add(new Pair(i, j));
      }
    }
    return Optional.of(new ProductPlan(convolution, reduction, denominator.longValue()));
  }

  public static boolean isNarrow(Field field) {
    return field.isWordSize() && field.characteristic().bitLength() < Integer.SIZE;
  }

  private static BigInteger factor(Field field, Terms f, int term, BigInteger denominator) {
    if (field.isRational()) {
      return f.numerators()[term].multiply(denominator.divide(f.denominator()));
    }
    long residue = f.residues()[term];
    long prime = field.characteristic().longValue();
    return BigInteger.valueOf(residue > prime / 2 ? residue - prime : residue);
  }

  private static <T> List<List<T>> lists(int count) {
    return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
  }
}
