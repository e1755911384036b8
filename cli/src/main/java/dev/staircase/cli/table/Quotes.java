package dev.staircase.cli.table;

import dev.staircase.error.InvalidArgumentException;
import java.util.Optional;
import java.util.function.Predicate;

/** Tells a note of several lines from a stray quote that has swallowed the rows after it. */
final class Quotes {
  private Quotes() {}

  /** For a sheet whose header was not found, perhaps because a quote has swallowed it. */
  static void requireClosed(Sheet sheet) {
    for (SheetRow row :
        sheet.rows().limit(Sheet.ROWS_TO_SEARCH).filter(it -> it.lines().size() > 1).toList()) {
      if (!sheet.closesItsQuotes(row) && swallowsNumbers(sheet, row)) {
        throw unclosed(sheet, row);
      }
    }
  }

  /** For a row that lacks a value, perhaps because a quote has swallowed it. */
  static Optional<String> inCells(Sheet sheet, SheetRow row) {
    if (!sheet.closesItsQuotes(row)
        && row.cell(row.cells().size() - 1).indexOf(sheet.delimiter()) >= 0) {
      return Optional.of(
          "the quote (\") that opens in this line is not closed; remove it, or close it at the end"
              + " of its cell");
    }
    return Optional.empty();
  }

  /**
   * Refuses a row whose quote holds other rows, and warns where it only might.
   *
   * @param own how many rows of values it stands for itself: 1, or 0 for a header or a comment
   */
  static void check(Header header, SheetRow row, int own, Warnings warnings) {
    if (row.lines().size() == 1) {
      return;
    }
    Sheet sheet = header.sheet();
    if (!sheet.closesItsQuotes(row) && swallowsNumbers(sheet, row)) {
      throw unclosed(sheet, row);
    }
    int width = header.row().width();
    if (linesThat(line -> header.hasAllValues(line) && line.cells().size() >= width, sheet, row)
        > own) {
      throw sheet.error(
          row,
          ("the quote (\") that opens in this line is not closed before line %s, and would swallow"
                  + " rows of values; remove it, or close it in this line")
              .formatted(row.line() + row.lines().size() - 1));
    }
    if (linesThat(line -> line.numbersIn(header.columns()) > 0, sheet, row) > own) {
      warnings.add(row, "read as one row with the next lines, whose numbers stand inside quotes");
    }
  }

  private static boolean swallowsNumbers(Sheet sheet, SheetRow row) {
    return row.lines().stream().skip(1).anyMatch(line -> sheet.unquoted(0, line).hasNumber());
  }

  private static long linesThat(Predicate<SheetRow> test, Sheet sheet, SheetRow row) {
    return row.lines().stream()
        .filter(line -> test.test(sheet.unquoted(0, line)) || test.test(sheet.alone(0, line)))
        .count();
  }

  private static InvalidArgumentException unclosed(Sheet sheet, SheetRow row) {
    return sheet.error(
        row,
        "the quote (\") that opens in this line is not closed, and would swallow the rows after"
            + " it; remove it, or close it at the end of its cell");
  }
}
