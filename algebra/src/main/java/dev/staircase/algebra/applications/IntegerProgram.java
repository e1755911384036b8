package dev.staircase.algebra.applications;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.elimination.AuxiliaryRing;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.kernel.MonomialOrder.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Minimises cost · s over the non-negative integer s with matrix · s = rhs, by the method of Conti
 * and Traverso: one Gröbner basis for the matrix and the cost, then one normal form for each
 * right-hand side. Immutable.
 *
 * <p>The ring has a variable x for each row, w for the inverse of their product, and y for each
 * column. A column is the relation y = x^column, and the order prefers cheap monomials in y.
 */
public final class IntegerProgram {
  private static final int MAX_ENTRY = 1_000_000;

  /** Bases of differences of monomials are the same over every field. */
  private static final Field FIELD = Field.modulo(32003);

  /** An optimal point, with a value for each column, and its cost. */
  public record Solution(List<Integer> values, long cost) {
    public Solution {
      values = List.copyOf(values);
    }
  }

  private final int rows;
  private final int[] cost;
  private final List<Integer> columnOfVariable;
  private final PolynomialRing ring;
  private final GroebnerBasis basis;

  private IntegerProgram(int[][] matrix, int[] cost) {
    rows = matrix.length;
    this.cost = cost.clone();
    int[] weights = nonNegativeCost(matrix, cost);
    columnOfVariable =
        IntStream.range(0, cost.length)
            .boxed()
            .sorted(Comparator.comparing(column -> weights[column] == 0))
            .toList();
    ring =
        PolynomialRing.of(
            AuxiliaryRing.freshNames(List.of(), rows + 1 + cost.length), order(weights), FIELD);
    List<Polynomial> relations = new ArrayList<>();
    int[] inverse = new int[ring.variables().size()];
    Arrays.fill(inverse, 0, rows + 1, 1);
    relations.add(ring.term(Rational.ONE, inverse).subtract(ring.one()));
    for (int y = 0; y < cost.length; y++) {
      int column = columnOfVariable.get(y);
      int[] entries = Arrays.stream(matrix).mapToInt(row -> row[column]).toArray();
      relations.add(ring.variable(rows + 1 + y).subtract(monomial(entries)));
    }
    basis = ring.groebnerBasis(relations);
  }

  /**
   * Computes the basis. Entries may be negative. A negative cost needs its column to be bounded by
   * a row whose entries are all of one sign.
   */
  public static IntegerProgram of(int[][] matrix, int[] cost) {
    if (matrix.length == 0 || cost.length == 0) {
      throw new InvalidArgumentException("the matrix needs at least one row and one column");
    }
    requireEntries(cost, cost.length, "the cost");
    for (int row = 0; row < matrix.length; row++) {
      requireEntries(matrix[row], cost.length, "row " + row);
    }
    return new IntegerProgram(matrix, cost);
  }

  /** An optimal solution, or nothing if there is no solution at all. */
  public Optional<Solution> solve(int... rhs) {
    requireEntries(rhs, rows, "the right-hand side");
    Polynomial reduced = basis.normalForm(monomial(rhs));
    if (!AuxiliaryRing.isFreeOfFirst(rows + 1, reduced)) {
      return Optional.empty();
    }
    int[] exponents = reduced.exponents(0);
    List<Integer> values =
        IntStream.range(0, cost.length)
            .mapToObj(column -> exponents[rows + 1 + columnOfVariable.indexOf(column)])
            .toList();
    long total =
        IntStream.range(0, cost.length).mapToLong(j -> (long) cost[j] * values.get(j)).sum();
    return Optional.of(new Solution(values, total));
  }

  private static void requireEntries(int[] entries, int length, String what) {
    if (entries.length != length) {
      throw new InvalidArgumentException(
          what + " needs " + length + " entries, not " + entries.length);
    }
    if (Arrays.stream(entries).anyMatch(entry -> Math.abs((long) entry) > MAX_ENTRY)) {
      throw new LimitExceededException(what + " has an entry larger in size than " + MAX_ENTRY);
    }
  }

  /** Adding multiples of rows to the cost changes it by a constant, and so keeps the optimum. */
  private static int[] nonNegativeCost(int[][] matrix, int[] cost) {
    long[] shifted = Arrays.stream(cost).asLongStream().toArray();
    for (int column = 0; column < cost.length; column++) {
      if (shifted[column] < 0) {
        int[] row = rowThatBounds(matrix, column);
        long times = -Math.floorDiv(shifted[column], (long) Math.abs(row[column]));
        Arrays.setAll(shifted, j -> shifted[j] + times * Math.abs(row[j]));
      }
    }
    if (Arrays.stream(shifted).anyMatch(weight -> weight > MAX_ENTRY)) {
      throw new LimitExceededException("made non-negative, a cost is larger than " + MAX_ENTRY);
    }
    return Arrays.stream(shifted).mapToInt(Math::toIntExact).toArray();
  }

  private static int[] rowThatBounds(int[][] matrix, int column) {
    return Arrays.stream(matrix)
        .filter(row -> row[column] != 0)
        .filter(row -> Arrays.stream(row).allMatch(entry -> (long) entry * row[column] >= 0))
        .findFirst()
        .orElseThrow(
            () ->
                new UndefinedOperationException(
                    "column "
                        + column
                        + " has a negative cost and may be unbounded; bound it by a row whose"
                        + " entries are all of one sign"));
  }

  private MonomialOrder order(int[] weights) {
    List<Integer> positive = Arrays.stream(weights).filter(weight -> weight > 0).boxed().toList();
    return new MonomialOrder(
        List.of(
                Block.of(Kind.GREVLEX, rows + 1),
                new Block(Kind.GREVLEX, positive),
                Block.of(Kind.GREVLEX, weights.length - positive.size()))
            .stream()
            .filter(block -> block.size() > 0)
            .toList());
  }

  /** x to the power of a vector, with negative entries raised by a power of w. */
  private Polynomial monomial(int[] vector) {
    int[] exponents = new int[ring.variables().size()];
    exponents[rows] = Math.max(0, -Arrays.stream(vector).min().orElse(0));
    for (int row = 0; row < rows; row++) {
      exponents[row] = vector[row] + exponents[rows];
    }
    return ring.term(Rational.ONE, exponents);
  }
}
