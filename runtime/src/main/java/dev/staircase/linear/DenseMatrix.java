package dev.staircase.linear;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.field.Modulus;

/**
 * A dense matrix over a word-size field that multiplies many vectors, on F4's lanes. The rows are
 * cut into tiles, one row in each lane, and each tile has a slot for every column. For one thread.
 */
public final class DenseMatrix {
  private final Modulus modulus;
  private final LaneBlock block;
  private final Coefficients vector;
  private final long[] terms;
  private final int rowCount;
  private final int columnCount;
  private final int lanes;

  public DenseMatrix(Modulus modulus, long[][] rows, int columnCount) {
    Field field = Field.modulo(modulus.prime());
    this.modulus = modulus;
    this.columnCount = columnCount;
    rowCount = rows.length;
    block =
        LaneBlock.create(
            field, VectorSupport.cells(VectorSupport.isWorthIt((long) rowCount * columnCount)));
    lanes = Math.max(1, Math.min(rowCount, block.maxLanes));
    vector = new Coefficients(field);
    vector.extend(columnCount + 1);
    terms = new long[columnCount];
    block.reset(slot(rowCount + lanes - 1, 0) + 1, lanes);
    block.expectAllSlots();
    for (int row = 0; row < rowCount; row++) {
      Watchdog.poll();
      for (int column = 0; column < columnCount; column++) {
        vector.set(0, rows[row][column]);
        block.set(slot(row, column), row % lanes, vector, 0);
      }
    }
  }

  /** Slot 0 takes the sums. */
  private int slot(int row, int column) {
    return 1 + row / lanes * columnCount + column;
  }

  /** The product of each row with these residues. */
  public long[] times(long[] residues) {
    for (int column = 0; column < columnCount; column++) {
      vector.set(column, modulus.negate(residues[column]));
    }
    long[] product = new long[rowCount];
    for (int first = 0; first < rowCount; first += lanes) {
      int count = 0;
      for (int column = 0, slot = slot(first, 0); column < columnCount; column++, slot++) {
        terms[count] = LaneBlock.term(block.cell(slot), column);
        count += residues[column] == 0 ? 0 : 1;
      }
      block.clear(0);
      block.subtract(0, terms, count, vector);
      for (int row = first; row < Math.min(rowCount, first + lanes); row++) {
        if (block.get(0, row - first, vector, columnCount)) {
          product[row] = vector.get(columnCount);
        }
      }
    }
    return product;
  }
}
