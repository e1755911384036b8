package dev.staircase.compiler.irrational;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A growing subspace in reduced echelon form, where balls grow least. Past its coordinates a vector
 * may have tags, which take part in every operation, and so tell how it was combined.
 */
final class TwinSpan {
  private final TwinField field;
  private final int coordinates;
  private final Map<Integer, Twin[]> pivots = new LinkedHashMap<>();

  TwinSpan(TwinField field, int coordinates) {
    this.field = field;
    this.coordinates = coordinates;
  }

  TwinSpan copy() {
    TwinSpan copy = new TwinSpan(field, coordinates);
    pivots.forEach((pivot, row) -> copy.pivots.put(pivot, row.clone()));
    return copy;
  }

  int dimension() {
    return pivots.size();
  }

  /** Reduces the vector in place, and keeps it unless its coordinates are then zero. */
  boolean add(Twin[] vector) {
    pivots.forEach((pivot, row) -> field.eliminate(vector, pivot, row));
    Arrays.setAll(vector, j -> field.cleaned(vector[j]));
    int column = 0;
    for (int j = 1; j < coordinates; j++) {
      column = TwinField.isBetterPivot(vector[j], vector[column]) ? j : column;
    }
    if (vector[column].isAbsent()) {
      return false;
    }
    field.normalize(vector, column);
    for (Twin[] row : pivots.values()) {
      field.eliminate(row, column, vector);
    }
    pivots.put(column, vector.clone());
    return true;
  }
}
