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
  private final List<List<String>> rows;

  Labels(List<String> headings, List<List<String>> rows) {
    this.headings = headings;
    this.rows = rows;
  }

  public List<String> csvHeadings() {
    return headings.stream().map(Labels::inert).toList();
  }

  public List<String> csvCells(int instance) {
    return headings.isEmpty() ? List.of() : rows.get(instance).stream().map(Labels::inert).toList();
  }

  /** Such as "sample = 101, note = dry", in one line. Empty without labels. */
  public String describe(int instance) {
    return IntStream.range(0, headings.size())
        .mapToObj(i -> oneLine(headings.get(i) + " = " + rows.get(instance).get(i)))
        .collect(joining(", "));
  }

  /** An apostrophe keeps a spreadsheet from running the text as a formula. */
  private static String inert(String text) {
    return NUMBER.matcher(text).matches()
        ? text
        : BEFORE_FORMULA.matcher(oneLine(text)).replaceAll("'");
  }

  private static String oneLine(String text) {
    return BREAKS.matcher(text).replaceAll(" ");
  }
}
