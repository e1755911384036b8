package dev.staircase.linear;

import static dev.staircase.control.Lists.toList;

import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * The reduced echelon form of what the pivots leave of a matrix's rows.
 *
 * @param pivots its rows, by increasing lead
 * @param independentRows after exact elimination, rows of the matrix that are enough to give it
 */
public record EchelonForm(List<Pivot> pivots, List<Row> independentRows) {
  public EchelonForm {
    assert isReducedEchelon(pivots) : "the rows are not in reduced echelon form";
  }

  /** From the last row up: each lead is left of those seen, and no entry stands above one. */
  private static boolean isReducedEchelon(List<Pivot> pivots) {
    BitSet leads = new BitSet();
    for (int i = pivots.size() - 1, next = Integer.MAX_VALUE; i >= 0; i--) {
      Row row = pivots.get(i).row();
      if (row.lead() == Row.NO_LEAD || row.lead() >= next || !row.isOrdered()) {
        return false;
      }
      for (int entry = 0; entry < row.size(); entry++) {
        if (leads.get(row.column(entry))) {
          return false;
        }
      }
      next = row.lead();
      leads.set(next);
    }
    return true;
  }

  /** The same form, for the rows that these were reduced from. */
  EchelonForm withOrigins(Map<Row, Row> origins) {
    return new EchelonForm(pivots, independentRows.stream().map(origins::get).collect(toList()));
  }
}
