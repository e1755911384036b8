package dev.staircase.algebra.resolution;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Modulus;
import dev.staircase.integers.Euclid;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.polynomial.Terms;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Forward substitution in a sparse triangular system. Row c cancels column c, and touches only
 * later ones. A bit for each column that was touched lets a short syzygy skip the rest.
 */
abstract sealed class TriangularSystem {
  final Kernel kernel;
  final long[] touched;

  /** The columns whose rows the current syzygy uses. */
  final int[] used;

  int usedCount;
  private final ElementMultiple[] rows;

  TriangularSystem(Kernel kernel, ElementMultiple[] rows) {
    assert isTriangular(rows) : "a row touches its own column or an earlier one";
    this.kernel = kernel;
    this.rows = rows;
    touched = new long[rows.length / Long.SIZE + 1];
    used = new int[rows.length];
  }

  private static boolean isTriangular(ElementMultiple[] rows) {
    for (int row = 0; row < rows.length; row++) {
      for (int column : rows[row].columns()) {
        if (column <= row) {
          return false;
        }
      }
    }
    return true;
  }

  static TriangularSystem of(Kernel kernel, ElementMultiple[] rows) {
    return kernel.field().isWordSize() ? new Residues(kernel, rows) : new Fractions(kernel, rows);
  }

  /** The syzygy that leads with this multiple. */
  final Terms syzygy(ElementMultiple lead) {
    Watchdog watchdog = Watchdog.current();
    watchdog.check();
    usedCount = 0;
    start(lead);
    for (int word = 0; word < touched.length; word++) {
      while (touched[word] != 0) {
        int column = word * Long.SIZE + Long.numberOfTrailingZeros(touched[word]);
        touched[word] &= touched[word] - 1;
        if (cancel(column, rows[column])) {
          used[usedCount++] = column;
          if (usedCount % 64 == 0) {
            watchdog.check();
          }
        }
      }
    }
    Layout layout = kernel.layout();
    long[] monomials = Arrays.copyOf(lead.monomial(), (1 + usedCount) * layout.words());
    for (int i = 0; i < usedCount; i++) {
      layout.copy(rows[used[i]].monomial(), 0, monomials, 1 + i);
    }
    return take(monomials);
  }

  abstract void start(ElementMultiple lead);

  /** Adds the multiple of the row that clears the column, and leaves its factor there, if not 0. */
  abstract boolean cancel(int column, ElementMultiple row);

  /** The syzygy with 1 and then the factors as coefficients. Leaves all columns zero. */
  abstract Terms take(long[] monomials);

  private static final class Residues extends TriangularSystem {
    private final Modulus modulus;
    private final long[] sums;

    Residues(Kernel kernel, ElementMultiple[] rows) {
      super(kernel, rows);
      modulus = kernel.modulus();
      sums = new long[rows.length];
    }

    @Override
    void start(ElementMultiple lead) {
      add(1, lead);
    }

    @Override
    boolean cancel(int column, ElementMultiple row) {
      sums[column] = modulus.negate(modulus.reduce(sums[column]));
      if (sums[column] != 0) {
        add(sums[column], row);
      }
      return sums[column] != 0;
    }

    private void add(long scale, ElementMultiple row) {
      long[] residues = row.element().residues();
      int[] columns = row.columns();
      int[] terms = row.terms();
      // For p < 2^31, an entry kept below p^2 survives one more product in a signed long.
      boolean narrow = modulus.isNarrow();
      long bound = narrow ? modulus.prime() * modulus.prime() : modulus.prime();
      for (int i = 0; i < columns.length; i++) {
        long residue = residues[terms[i]];
        int column = columns[i];
        long excess =
            sums[column] - bound + (narrow ? scale * residue : modulus.multiply(scale, residue));
        sums[column] = excess + ((excess >> 63) & bound);
        touched[column >> 6] |= 1L << column;
      }
    }

    @Override
    Terms take(long[] monomials) {
      long[] residues = new long[1 + usedCount];
      residues[0] = 1;
      for (int i = 0; i < usedCount; i++) {
        residues[1 + i] = sums[used[i]];
        sums[used[i]] = 0;
      }
      return Terms.ofResidues(kernel.layout(), monomials, residues);
    }
  }

  /** Integers over one denominator, which grows only as the syzygy needs. Modulo p it stays 1. */
  private static final class Fractions extends TriangularSystem {
    private final BigInteger[] sums;
    private BigInteger denominator = BigInteger.ONE;

    Fractions(Kernel kernel, ElementMultiple[] rows) {
      super(kernel, rows);
      sums = new BigInteger[rows.length];
      Arrays.fill(sums, BigInteger.ZERO);
    }

    @Override
    void start(ElementMultiple lead) {
      denominator = lead.element().denominator();
      add(BigInteger.ONE, lead);
    }

    @Override
    boolean cancel(int column, ElementMultiple row) {
      BigInteger factor = sums[column].negate();
      factor = kernel.field().isRational() ? factor : factor.mod(kernel.field().characteristic());
      sums[column] = factor;
      if (factor.signum() == 0) {
        return false;
      }
      BigInteger own = row.element().denominator();
      BigInteger gcd = Euclid.gcd(own, factor);
      if (!gcd.equals(own)) {
        expand(own.divide(gcd), column);
      }
      add(factor.divide(gcd), row);
      return true;
    }

    private void expand(BigInteger by, int current) {
      denominator = denominator.multiply(by);
      multiply(current, by);
      for (int i = 0; i < usedCount; i++) {
        multiply(used[i], by);
      }
      for (int word = current >> 6; word < touched.length; word++) {
        for (long bits = touched[word]; bits != 0; bits &= bits - 1) {
          multiply(word * Long.SIZE + Long.numberOfTrailingZeros(bits), by);
        }
      }
    }

    private void multiply(int column, BigInteger by) {
      Terms.pollNowAndThen(column);
      sums[column] = sums[column].multiply(by);
    }

    private void add(BigInteger scale, ElementMultiple row) {
      BigInteger[] numerators = row.element().numerators();
      for (int i = 0; i < row.columns().length; i++) {
        Terms.pollNowAndThen(i);
        int column = row.columns()[i];
        sums[column] = sums[column].add(scale.multiply(numerators[row.terms()[i]]));
        touched[column >> 6] |= 1L << column;
      }
    }

    @Override
    Terms take(long[] monomials) {
      BigInteger[] numerators = new BigInteger[1 + usedCount];
      numerators[0] = denominator;
      for (int i = 0; i < usedCount; i++) {
        numerators[1 + i] = sums[used[i]];
        sums[used[i]] = BigInteger.ZERO;
      }
      return Terms.ofFractions(kernel.layout(), kernel.field(), monomials, numerators, denominator);
    }
  }
}
