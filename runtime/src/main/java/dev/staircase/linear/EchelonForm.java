package dev.staircase.linear;

import static dev.staircase.control.Lists.toList;

import java.util.List;
import java.util.Map;

/**
 * The reduced echelon form of what the pivots leave of a matrix's rows.
 *
 * @param pivots its rows, by increasing lead
 * @param independentRows after exact elimination, rows of the matrix that are enough to give it
 */
public record EchelonForm(List<Pivot> pivots, List<Row> independentRows) {
  /** The same form, for the rows that these were reduced from. */
  EchelonForm withOrigins(Map<Row, Row> origins) {
    return new EchelonForm(pivots, independentRows.stream().map(origins::get).collect(toList()));
  }
}
