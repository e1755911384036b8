package dev.staircase.cli.table;

import java.util.List;

/**
 * Where the parameters stand in a sheet.
 *
 * @param row the headings; for a table without any, the names of the parameters on line 0
 * @param columns the column of each parameter
 */
record Header(Sheet sheet, SheetRow row, List<Integer> columns) {
  boolean hasAllValues(SheetRow other) {
    return other.numbersIn(columns) == columns.size();
  }

  /** Whether the first column holds labels, and not a parameter. */
  boolean startsWithLabel() {
    return !columns.contains(0);
  }

  boolean isRepeatedBy(SheetRow other) {
    return other.cells().equals(row.cells()) || other.lines().equals(row.lines());
  }
}
