package dev.staircase.linear;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import java.util.ArrayList;
import java.util.List;

/**
 * Elimination one row at a time, for a prime below 2^31 and so few rows that lanes would stand
 * empty. Entries stay in 0..p^2-1 and are reduced when they are read.
 */
final class FewRows {
  static final int MAX_ROWS = 12;

  private static final int PIVOTS_BETWEEN_POLLS = 256;

  private final Field field;
  private final Modulus modulus;
  private final long bound;
  private long[] dense = {};

  FewRows(Field field) {
    this.field = field;
    modulus = Modulus.of(field);
    bound = modulus.prime() * modulus.prime();
  }

  List<Pivot> remainders(Matrix matrix, Coefficients values) {
    List<Pivot> remainders = new ArrayList<>();
    for (Row row : matrix.rows()) {
      remainders.add(sparse(matrix, Row.NO_LEAD, remainder(matrix, row, values), 0));
    }
    return remainders;
  }

  EchelonForm echelon(Matrix matrix, Coefficients values) {
    int width = matrix.freeColumns().length;
    long[][] pivotAt = new long[width][];
    List<Row> independent = new ArrayList<>();
    for (Row row : matrix.rows()) {
      long[] rest = remainder(matrix, row, values);
      int lead = clearPivots(rest, 0, pivotAt);
      if (lead < width) {
        long scale = modulus.inverse(rest[lead]);
        for (int column = lead; column < width; column++) {
          rest[column] = modulus.reduce(scale * rest[column]);
        }
        pivotAt[lead] = rest;
        independent.add(row);
      }
    }
    List<Pivot> pivots = new ArrayList<>();
    for (int lead = width - 1; lead >= 0; lead--) {
      if (pivotAt[lead] != null) {
        clearPivots(pivotAt[lead], lead + 1, pivotAt);
        pivots.add(0, sparse(matrix, matrix.freeColumns()[lead], pivotAt[lead], lead + 1));
      }
    }
    return new EchelonForm(pivots, independent);
  }

  /** What the matrix's pivots leave of a row, in the free columns. */
  private long[] remainder(Matrix matrix, Row row, Coefficients values) {
    if (dense.length < matrix.columnCount()) {
      dense = new long[matrix.columnCount()];
    }
    addMultiple(row, 1, values.limbs());
    int done = 0;
    for (Row pivot : matrix.pivots()) {
      long entry = modulus.reduce(dense[pivot.lead()]);
      dense[pivot.lead()] = 0;
      if (entry != 0) {
        addMultiple(pivot, modulus.prime() - entry, values.limbs());
      }
      if (++done % PIVOTS_BETWEEN_POLLS == 0) {
        Watchdog.poll();
      }
    }
    int[] free = matrix.freeColumns();
    long[] rest = new long[free.length];
    for (int i = 0; i < free.length; i++) {
      rest[i] = modulus.reduce(dense[free[i]]);
      dense[free[i]] = 0;
    }
    return rest;
  }

  private void addMultiple(Row row, long factor, int[] residues) {
    int[] columns = row.columns();
    int shift = row.coefficients() - row.from();
    for (int k = row.from(); k < row.from() + row.size(); k++) {
      dense[columns[k]] = bounded(dense[columns[k]] + factor * residues[k + shift]);
    }
  }

  private long bounded(long sum) {
    return sum - bound + (((sum - bound) >> 63) & bound);
  }

  /** Reduces a row from a column on, and returns the first column there that is not zero. */
  private int clearPivots(long[] row, int from, long[][] pivotAt) {
    int first = row.length;
    for (int column = from; column < row.length; column++) {
      row[column] = modulus.reduce(row[column]);
      long[] pivot = pivotAt[column];
      if (row[column] != 0 && pivot == null) {
        first = Math.min(first, column);
      } else if (row[column] != 0) {
        long factor = modulus.prime() - row[column];
        row[column] = 0;
        for (int k = column + 1; k < row.length; k++) {
          row[k] = bounded(row[k] + factor * pivot[k]);
        }
      }
    }
    return first;
  }

  private Pivot sparse(Matrix matrix, int lead, long[] row, int from) {
    int[] columns = new int[row.length - from];
    Coefficients values = new Coefficients(field);
    values.extend(columns.length);
    int size = 0;
    for (int i = from; i < row.length; i++) {
      if (row[i] != 0) {
        columns[size] = matrix.freeColumns()[i];
        values.set(size++, row[i]);
      }
    }
    return new Pivot(new Row(lead, columns, 0, size, 0), values);
  }
}
