package dev.staircase.cli.table;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One record of a table.
 *
 * @param line where it starts, counted from 1
 * @param lines its text, which has several lines if a quoted cell holds a line break; none for a
 *     {@link PlainLine}
 */
record SheetRow(int line, List<String> lines, List<String> cells) {
  /** A spreadsheet's #N/A or #DIV/0! is a bad value, and a lone # heads a column of row numbers. */
  private static final Pattern COMMENT = Pattern.compile("(?s)```.*|#(?![A-Z/0]+[!?]?$|#*$).*");

  private static final Pattern RULE = Pattern.compile("[-=:+|\\h]*+");

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells, without the empty ones at the end. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  boolean isEmpty() {
    return width() == 0 || isRule();
  }

  boolean isComment() {
    return COMMENT.matcher(cell(0)).matches();
  }

  /** A line of dashes, as under the header of a table in Markdown. */
  private boolean isRule() {
    String text = lines.get(0);
    return (text.contains("---") || text.contains("===")) && RULE.matcher(text).matches();
  }

  boolean hasNumber() {
    return cells.stream().anyMatch(Numbers::looksLikeOne);
  }

  /** How many of these columns hold a number. */
  long numbersIn(List<Integer> columns) {
    return columns.stream().map(this::cell).filter(Numbers::looksLikeOne).count();
  }
}
