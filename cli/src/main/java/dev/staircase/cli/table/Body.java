package dev.staircase.cli.table;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.control.Watchdog;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the rows of a sheet. Each that holds numbers becomes an instance, a warning or an error.
 */
final class Body {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?(totals?|sum):?");
  private static final Pattern MEAN = Pattern.compile("(?i)(grand |sub)?(mean|average):?");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;|#\"`]++");

  /** One instance, and all the cells of its row. */
  record Entry(SheetRow row, List<Rational> values) {}

  private final Header header;
  private final List<String> names;
  private final Warnings warnings;
  private final Numbers numbers;
  private final List<Entry> entries = new ArrayList<>();
  private int afterLastTotal;

  private Body(Header header, List<String> names, Warnings warnings) {
    this.header = header;
    this.names = names;
    this.warnings = warnings;
    numbers = new Numbers(header.sheet().delimiter() == ';' && header.row().width() > 1);
  }

  static List<Entry> read(Header header, List<String> names, Warnings warnings) {
    Body body = new Body(header, names, warnings);
    List<SheetRow> rows = body.withoutUnits(body.rowsOfValues());
    body.settleDecimalMark(rows);
    rows.forEach(body::add);
    if (body.entries.isEmpty()) {
      throw header.sheet().error(header.row(), "there are no values under the header");
    }
    return body.entries;
  }

  private List<SheetRow> rowsOfValues() {
    List<SheetRow> all = header.sheet().rows().toList();
    // A table whose every row starts with # has labels such as #1, and is not all comments.
    boolean hashesAreLabels =
        header.startsWithLabel()
            && all.stream().noneMatch(it -> isBelow(it) && !it.isComment() && isOrdinary(it));
    List<SheetRow> rows = new ArrayList<>();
    for (SheetRow row : all) {
      Watchdog.poll();
      boolean labelled =
          (row.isComment() ? hashesAreLabels : header.startsWithLabel())
              && header.hasAllValues(row);
      boolean comment = header.sheet().mayBeComment(row) && !labelled;
      boolean kept = isBelow(row) && !comment && !header.isRepeatedBy(row);
      Quotes.check(header, row, kept ? 1 : 0, warnings);
      if (kept) {
        rows.add(row);
      } else if (row.line() != header.row().line() && holdsValues(row)) {
        warnings.add(
            row,
            comment
                ? "numbers skipped in a comment; remove the # to have them read"
                : "numbers skipped above the header, which is in line " + header.row().line());
      }
    }
    return rows;
  }

  private boolean isBelow(SheetRow row) {
    return row.line() > header.row().line();
  }

  private boolean isOrdinary(SheetRow row) {
    return header.hasAllValues(row) && !isSummary(row);
  }

  /** Whether a row that is not read has more in it than the odd number of a title. */
  private boolean holdsValues(SheetRow row) {
    if (header.isRepeatedBy(row)) {
      return false;
    }
    List<String> words =
        BETWEEN_WORDS
            .splitAsStream(String.join(" ", row.lines()))
            .filter(word -> !word.isEmpty())
            .toList();
    long found = words.stream().filter(Numbers::looksLikeOne).count();
    SheetRow uncommented =
        header.sheet().alone(0, row.lines().get(0).replaceFirst("^[#\\h]++", ""));
    long needed = header.sheet().delimiter() == ' ' ? names.size() : 1;
    return (found >= names.size() && 2 * found >= words.size())
        || Math.max(row.numbersIn(header.columns()), uncommented.numbersIn(header.columns()))
            >= needed;
  }

  private List<SheetRow> withoutUnits(List<SheetRow> rows) {
    if (rows.isEmpty() || isSummary(rows.get(0)) || !Units.fill(rows.get(0), header.columns())) {
      return rows;
    }
    SheetRow units = rows.get(0);
    if (!Units.areInBrackets(units, header.columns())) {
      warnings.add(units, "taken for a row of units");
    }
    return rows.stream().filter(row -> !row.cells().equals(units.cells())).toList();
  }

  /** A summary is often formatted otherwise, so it speaks only where the other rows do not. */
  private void settleDecimalMark(List<SheetRow> rows) {
    rows.stream().filter(row -> !isSummary(row)).forEach(this::observe);
    if (!numbers.sawDecimalMark()) {
      rows.stream().filter(this::isSummary).forEach(this::observe);
    }
  }

  private void observe(SheetRow row) {
    header.columns().forEach(column -> numbers.observe(row.cell(column)));
  }

  private boolean isSummary(SheetRow row) {
    return isLabelled(row, TOTAL) || isLabelled(row, MEAN);
  }

  private boolean isLabelled(SheetRow row, Pattern label) {
    return header.startsWithLabel() && label.matcher(row.cell(0)).matches();
  }

  private void add(SheetRow row) {
    Watchdog.poll();
    List<Rational> values;
    try {
      values = values(row);
    } catch (InvalidArgumentException e) {
      Quotes.checkCells(header.sheet(), row);
      if (!isSummary(row)) {
        throw header.sheet().error(row, String.valueOf(e.getMessage()));
      }
      warnings.add(row, "skipped as a summary; " + e.getMessage());
      return;
    }
    if (isLabelled(row, TOTAL)) {
      if (isSumFrom(afterLastTotal, values) || isSumFrom(0, values)) {
        warnings.add(
            row, "skipped as the total of the rows above; change its label to have it read");
        afterLastTotal = entries.size();
        return;
      }
      warnings.add(
          row, "read as an instance: labelled as a total, but not the sum of the rows above");
    }
    entries.add(new Entry(row, values));
  }

  private boolean isSumFrom(int first, List<Rational> values) {
    List<Rational> sums = new ArrayList<>(Collections.nCopies(values.size(), Rational.ZERO));
    for (Entry entry : entries.subList(first, entries.size())) {
      IntStream.range(0, sums.size())
          .forEach(i -> sums.set(i, sums.get(i).add(entry.values().get(i))));
    }
    return first < entries.size() && sums.equals(values);
  }

  private List<Rational> values(SheetRow row) {
    int width = header.row().width();
    if (row.width() > width) {
      throw new InvalidArgumentException(
          "this row has %s cells, not %s; with decimal commas, separate the cells by semicolons"
              .formatted(row.width(), width));
    }
    List<Rational> values = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      try {
        values.add(numbers.parse(row.cell(header.columns().get(i))));
      } catch (InvalidArgumentException e) {
        throw new InvalidArgumentException("column " + quote(names.get(i)) + ": " + e.getMessage());
      }
    }
    return values;
  }
}
