package dev.staircase.algebra.resolution;

import dev.staircase.polynomial.Terms;

/**
 * A monomial times a basis element, as a sparse row: term {@code terms[i]} of the element lands in
 * {@code columns[i]}. In a syzygy this multiple is written as {@code monomial}.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ElementMultiple(Terms element, long[] monomial, int[] columns, int[] terms) {
  /** What a row costs in memory besides its entries, counted in entries. */
  static final int OVERHEAD = 16;

  void renumber(int[] columnOf) {
    for (int i = 0; i < columns.length; i++) {
      columns[i] = columnOf[columns[i]];
    }
  }
}
