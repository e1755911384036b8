package dev.staircase.cli.table;

import dev.staircase.control.Lazy;
import dev.staircase.control.Watchdog;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the rows that are meant to hold values from titles, comments, headers and units. */
final class DataRows {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?(totals?|sum):?");
  private static final Pattern MEAN = Pattern.compile("(?i)(grand |sub)?(mean|average):?");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;|#\"`]++");

  private static final Pattern NUMBERED = Pattern.compile("#\\d++");

  private final Header header;
  private final boolean[] isNumber;

  /** A table whose every row starts with # has labels such as #1, and is not all comments. */
  private final Lazy<Boolean> hashesAreLabels;

  DataRows(Header header) {
    this.header = header;
    isNumber = new boolean[header.row().width()];
    header.columns().forEach(column -> isNumber[column] = true);
    hashesAreLabels =
        new Lazy<>(
            () ->
                header.startsWithLabel()
                    && header.sheet().rows().noneMatch(it -> isBelow(it) && isOrdinary(it)));
  }

  /** Reads the sheet once. The cells of a row that is surely an instance are {@link PlainLine}. */
  void forEach(Warnings warnings, Consumer<SheetRow> action) {
    TableText.Lines lines = header.sheet().lines();
    boolean isFirst = true;
    List<String> units = null;
    while (lines.advance()) {
      SheetRow row = plain(lines);
      if (row == null) {
        row = header.sheet().rowFrom(lines.current(), lines);
        if (row.isEmpty() || !isKept(row, warnings) || row.cells().equals(units)) {
          continue;
        }
      }
      if (isFirst && areUnits(row, warnings)) {
        units = row.cells();
      } else {
        action.accept(row);
      }
      isFirst = false;
    }
  }

  private @Nullable SheetRow plain(TableText.Lines lines) {
    PlainLine cells = lines.plain(header.sheet().delimiter(), isNumber);
    if (cells == null) {
      return null;
    }
    SheetRow row = new SheetRow(lines.number(), List.of(), cells);
    return isBelow(row) && (isNumber[0] || !header.sheet().mayBeComment(row)) ? row : null;
  }

  private boolean isKept(SheetRow row, Warnings warnings) {
    Watchdog.poll();
    boolean labelled =
        header.hasAllValues(row)
            && ((row.isComment() && !isNumbered(row))
                ? hashesAreLabels.get()
                : header.startsWithLabel());
    if (labelled && isBelow(row) && row.isComment() && !hashesAreLabels.get()) {
      warnings.add(
          row,
          "read as an instance with a number for its label; put a space after the # of a comment");
    }
    boolean comment = header.sheet().mayBeComment(row) && !labelled;
    boolean kept = isBelow(row) && !comment && !header.isRepeatedBy(row);
    Quotes.check(header, row, kept ? 1 : 0, warnings);
    if (!kept && row.line() != header.row().line() && holdsValues(row)) {
      warnings.add(
          row,
          comment
              ? "numbers skipped in a comment; remove the # to have them read"
              : "numbers skipped above the header, which is in line " + header.row().line());
    }
    return kept;
  }

  private static boolean isNumbered(SheetRow row) {
    return NUMBERED.matcher(row.cell(0)).matches();
  }

  private boolean isBelow(SheetRow row) {
    return row.line() > header.row().line();
  }

  private boolean isOrdinary(SheetRow row) {
    return !row.isComment() && header.hasAllValues(row) && !isSummary(row);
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
    long needed = header.sheet().delimiter() == ' ' ? header.columns().size() : 1;
    return (found >= header.columns().size() && 2 * found >= words.size())
        || Math.max(row.numbersIn(header.columns()), uncommented.numbersIn(header.columns()))
            >= needed;
  }

  private boolean areUnits(SheetRow row, Warnings warnings) {
    boolean areUnits = !isSummary(row) && Units.fill(row, header.columns());
    if (areUnits && !Units.areInBrackets(row, header.columns())) {
      warnings.add(row, "taken for a row of units");
    }
    return areUnits;
  }

  boolean isTotal(SheetRow row) {
    return isLabelled(row, TOTAL);
  }

  boolean isSummary(SheetRow row) {
    return isLabelled(row, TOTAL) || isLabelled(row, MEAN);
  }

  private boolean isLabelled(SheetRow row, Pattern label) {
    return header.startsWithLabel() && label.matcher(row.cell(0)).matches();
  }
}
