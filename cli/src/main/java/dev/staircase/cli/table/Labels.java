package dev.staircase.cli.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Columns of a table that go into the output: their headings, and their cells for each instance.
 */
public final class Labels {
  public static final Labels NONE = new Labels(List.of(), List.of());

  private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\v]++");
  private static final Pattern NUMBER = Pattern.compile("[-+]\\d++([.,]\\d++)?([eE][-+]?\\d++)?");

  /** In many countries a spreadsheet starts a new cell at each semicolon, whatever the quotes. */
  private static final Pattern BEFORE_FORMULA = Pattern.compile("(?<=^|;)(?=[\\h\"]*+[-=+@－＝＋＠])");

  private final List<String> headings;
  private final List<Integer> columns;

  Labels(List<String> headings, List<Integer> columns) {
    this.headings = headings;
    this.columns = columns;
  }

  public List<String> headings() {
    return headings;
  }

  public List<String> cells(Entry entry) {
    return columns.isEmpty() ? List.of() : columns.stream().map(entry::cell).toList();
  }

  /** Such as "sample = 101, note = dry", in one line. Empty without labels. */
  public String describe(Entry entry) {
    return IntStream.range(0, headings.size())
        .mapToObj(i -> oneLine(headings.get(i) + " = " + entry.cell(columns.get(i))))
        .collect(joining(", "));
  }

  /** A label for CSV. An apostrophe keeps a spreadsheet from running the text as a formula. */
  public static String inert(String text) {
    return NUMBER.matcher(text).matches()
        ? text
        : BEFORE_FORMULA.matcher(oneLine(text)).replaceAll("'");
  }

  private static String oneLine(String text) {
    return BREAKS.matcher(text).replaceAll(" ");
  }
}
