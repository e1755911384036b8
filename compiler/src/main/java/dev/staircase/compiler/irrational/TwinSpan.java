package dev.staircase.compiler.irrational;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A growing subspace in echelon form. Past its coordinates a vector may have tags, which take part
 * in every operation, and so tell how it was combined.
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
    copy.pivots.putAll(pivots);
    return copy;
  }

  int dimension() {
    return pivots.size();
  }

  /** Reduces the vector in place, and keeps it unless its coordinates are then zero. */
  boolean add(Twin[] vector) {
    pivots.forEach(
        (pivot, row) -> {
          field.addMultiple(vector, field.negate(field.cleaned(vector[pivot])), row);
          vector[pivot] = Twin.ZERO;
        });
    Arrays.setAll(vector, j -> field.cleaned(vector[j]));
    // The column depends on the residues alone, so that every precision takes the same steps.
    for (int column = coordinates - 1; column >= 0; column--) {
      if (!vector[column].isAbsent()) {
        field.scale(vector, field.invert(vector[column]));
        pivots.put(column, vector);
        return true;
      }
    }
    return false;
  }
}
