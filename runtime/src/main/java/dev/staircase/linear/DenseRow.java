package dev.staircase.linear;

import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import dev.staircase.scalar.AlgebraicField;

/** One row with a sum for every column, which is reduced only when it is taken. */
abstract class DenseRow {
  long[] sums = {};

  static DenseRow over(Field field) {
    if (field instanceof AlgebraicField extension) {
      return ExtensionValues.denseRow(extension);
    }
    return field.characteristic().bitLength() < Integer.SIZE
        ? new Narrow(Modulus.of(field))
        : new Wide(Channels.of(field.characteristic()));
  }

  /** Replaces the row by a zero one of this length. */
  void resize(int columnCount) {
    sums = new long[columnCount];
  }

  long bytesPerColumn() {
    return Long.BYTES;
  }

  /** Subtracts a multiple of a row, without its lead. */
  abstract void subtract(Row row, Coefficients values, Coefficients factors, int position);

  /** Moves an entry out if it is not zero, and says so. */
  abstract boolean take(int column, Coefficients values, int position);

  /** For a prime below 2^31. A sum stays in 0..p^2-1. */
  private static final class Narrow extends DenseRow {
    private final Modulus modulus;
    private final long bound;

    Narrow(Modulus modulus) {
      this.modulus = modulus;
      bound = modulus.prime() * modulus.prime();
    }

    @Override
    void subtract(Row row, Coefficients values, Coefficients factors, int position) {
      long factor = factors.ints()[position];
      int[] residues = values.ints();
      int[] columns = row.columns();
      int shift = row.coefficients() - row.from();
      for (int k = row.from(), end = k + row.size(); k < end; k++) {
        long difference = sums[columns[k]] - factor * residues[k + shift];
        sums[columns[k]] = difference + ((difference >> 63) & bound);
      }
    }

    @Override
    boolean take(int column, Coefficients values, int position) {
      int residue = (int) modulus.reduce(sums[column]);
      sums[column] = 0;
      values.ints()[position] = residue;
      return residue != 0;
    }
  }

  /**
   * For a larger prime. A column has a sum for each of the {@link Channels}, and a count of terms.
   */
  private static final class Wide extends DenseRow {
    private final Channels channels;
    private final long[] digits;
    private final int[] spare;
    private int[] termCounts = {};

    Wide(Channels channels) {
      this.channels = channels;
      digits = channels.newDigits();
      spare = new int[channels.count];
    }

    @Override
    void resize(int columnCount) {
      super.resize(LaneBlock.requireArrayLength((long) columnCount * channels.count));
      termCounts = new int[columnCount];
    }

    @Override
    long bytesPerColumn() {
      return (long) Long.BYTES * channels.count;
    }

    @Override
    void subtract(Row row, Coefficients values, Coefficients factors, int position) {
      int count = channels.count;
      int[] residues = values.ints();
      int[] factor = factors.ints();
      for (int entry = 0; entry < row.size(); entry++) {
        int column = row.column(entry);
        int from = (row.coefficients() + entry) * count;
        // Products are within 2^46, and there are fewer than 2^16 of them.
        if (termCounts[column]++ == channels.maxTerms) {
          shorten(column);
        }
        int i = 0;
        do {
          sums[column * count + i] -= (long) factor[position * count + i] * residues[from + i];
        } while (++i != count);
      }
    }

    private void shorten(int column) {
      take(column, spare, 0);
      for (int i = 0; i < channels.count; i++) {
        sums[column * channels.count + i] = spare[i];
      }
      termCounts[column] = 1;
    }

    @Override
    boolean take(int column, Coefficients values, int position) {
      return termCounts[column] != 0 && take(column, values.ints(), position * channels.count);
    }

    private boolean take(int column, int[] residues, int start) {
      for (int i = 0, at = column * channels.count; i < channels.count; i++, at++) {
        residues[start + i] = channels.reduce(sums[at], i);
        sums[at] = 0;
      }
      termCounts[column] = 0;
      return channels.shorten(residues, start, digits);
    }
  }
}
