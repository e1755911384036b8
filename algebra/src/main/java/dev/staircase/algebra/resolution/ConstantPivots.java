package dev.staircase.algebra.resolution;

import dev.staircase.algebra.resolution.Frame.Generator;
import dev.staircase.control.Watchdog;
import dev.staircase.engine.Engine;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.kernel.MonomialOrder.Kind;
import dev.staircase.polynomial.Arithmetic;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Sum;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian elimination on the constant entries of one differential.
 *
 * <p>The columns are repacked position over term, with the rows ranked by degree. A constant entry
 * then leads its column, and elimination is division by the pivots.
 */
final class ConstantPivots {
  private final SchreyerComplex complex;
  private final int level;
  private final BitSet droppedRows;
  private final List<Generator> rows;
  private final int[] rowOfRank;
  private final int[] rankOfRow;
  private final Ring ring;
  private final Sum sum;
  private final @Nullable Terms[] pivots;
  private final long[] one;
  private final long[] monomial;

  ConstantPivots(SchreyerComplex complex, int level, BitSet droppedRows) {
    this.complex = complex;
    this.level = level;
    this.droppedRows = droppedRows;
    rows = complex.frame().module(level - 1);
    rowOfRank = complex.frame().byDegree(level - 1);
    rankOfRow = new int[rows.size()];
    for (int rank = 0; rank < rowOfRank.length; rank++) {
      rankOfRow[rowOfRank[rank]] = rank;
    }
    Ring induced = complex.ring();
    List<Block> blocks = induced.order().blocks();
    Layout layout =
        Layout.of(
            new MonomialOrder(List.of(Block.of(Kind.POSITION, 2), blocks.get(0))),
            induced.kernel().layout().bits());
    ring =
        new Ring(
            Collections.nCopies(layout.variableCount(), "_"), new Kernel(layout, induced.field()));
    sum = Sum.of(ring.kernel());
    pivots = new Terms[rows.size()];
    one = new long[layout.words()];
    monomial = new long[layout.words()];
  }

  /** Adds only the constants of a column. Returns the row of the new pivot, or -1. */
  int addConstantPart(int generator) {
    return insert(repacked(generator, complex.frame().module(level).get(generator).degree()));
  }

  /** Adds a column whose constants are independent of those before. */
  void add(int generator) {
    insert(repacked(generator, 0));
  }

  private int insert(Terms column) {
    Terms reduced = withNewLead(column);
    if (reduced.isZero()) {
      return -1;
    }
    int rank = reduced.exponent(0, 0);
    pivots[rank] = Arithmetic.monic(ring.kernel(), reduced);
    return rowOfRank[rank];
  }

  /** Columns with no entry left in the row of a pivot, and the other rows renumbered. */
  List<Column> remainders(int[] generators, int[] newPosition) {
    List<Terms> divisors = Arrays.stream(pivots).filter(Objects::nonNull).toList();
    List<Terms> columns = Arrays.stream(generators).mapToObj(g -> repacked(g, 0)).toList();
    List<Column> remainders = new ArrayList<>();
    for (Terms reduced :
        divisors.isEmpty() ? columns : Engine.normalForms(ring, divisors, columns)) {
      int degree = complex.frame().module(level).get(generators[remainders.size()]).degree();
      remainders.add(new Column(degree, unpacked(reduced, newPosition)));
    }
    return remainders;
  }

  private List<Term> unpacked(Terms reduced, int[] newPosition) {
    Watchdog.poll();
    int first = complex.firstVariable();
    List<Term> terms = new ArrayList<>();
    for (int term = 0; term < reduced.size(); term++) {
      int[] total = reduced.exponents(term);
      int row = rowOfRank[total[0]];
      int[] unit = rows.get(row).total();
      int[] exponents = new int[complex.positionVariable() - first];
      Arrays.setAll(exponents, variable -> total[2 + first + variable] - unit[first + variable]);
      terms.add(new Term(reduced.coefficient(term), exponents, newPosition[row]));
    }
    return terms;
  }

  private Terms withNewLead(Terms column) {
    if (column.isZero() || pivots[column.exponent(0, 0)] == null) {
      return column;
    }
    sum.add(column);
    while (sum.isCurrentLeading() && sum.nextReducible(one, 1) >= 0) {
      sum.copyCurrentMonomial(monomial);
      Terms pivot = pivots[ring.kernel().layout().exponent(monomial, 0, 0)];
      if (pivot == null) {
        sum.keep();
      } else {
        sum.cancel(pivot);
      }
    }
    return sum.drain();
  }

  /** The part of a column in the rows of at least this degree. */
  private Terms repacked(int generator, int lowestDegree) {
    Watchdog.poll();
    Terms image = complex.image(level, generator);
    TermsBuilder column = new TermsBuilder(ring);
    int[] exponents = new int[ring.variableCount()];
    for (int term = 0; term < image.size(); term++) {
      int row = image.exponent(term, complex.positionVariable());
      if (rows.get(row).degree() >= lowestDegree && !droppedRows.get(row)) {
        exponents[0] = rankOfRow[row];
        exponents[1] = rows.size() - exponents[0];
        for (int variable = 2; variable < exponents.length; variable++) {
          exponents[variable] = image.exponent(term, variable - 2);
        }
        column.add(image.coefficient(term), exponents);
      }
    }
    return column.build();
  }
}
