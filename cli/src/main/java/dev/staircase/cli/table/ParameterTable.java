package dev.staircase.cli.table;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.cli.table.Body.Entry;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import dev.staircase.processor.formats.SystemFile;
import dev.staircase.processor.formats.TextDecoder;
import dev.staircase.text.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A table of parameter values, one instance a row. Its other columns are labels. */
public final class ParameterTable {
  private final Header header;
  private final List<Entry> entries;
  private final Warnings warnings = new Warnings();

  private ParameterTable(Header header, List<String> names) {
    this.header = header;
    for (int i = 0; i < names.size(); i++) {
      String heading = heading(header.columns().get(i));
      if (Units.withoutBrackets(names.get(i), heading).filter(names::contains).isPresent()) {
        warnings.add(
            header.row(),
            "%s is read as %s with a unit, not as a quotient"
                .formatted(quote(heading), names.get(i)));
      }
    }
    entries = Body.read(header, names, warnings);
  }

  public static ParameterTable read(Path file, List<String> names) throws IOException {
    return parse(file.toString(), TextDecoder.decode(SystemFile.bytes(file)), names);
  }

  static ParameterTable parse(String file, String text, List<String> names) {
    return new ParameterTable(HeaderSearch.find(file, text, names), names);
  }

  /** A list for each instance, in the order of the parameters. */
  public List<List<Rational>> values() {
    return entries.stream().map(Entry::values).toList();
  }

  /** The rows of numbers that were skipped, and those that may have been meant otherwise. */
  public List<String> warnings() {
    return warnings.about(header.sheet().file());
  }

  /** All columns that hold no parameter. */
  public Labels labels() {
    return labelsIn(
        allColumns()
            .filter(column -> !header.columns().contains(column) && !isBlank(column))
            .boxed()
            .toList());
  }

  /** The columns with these headings, which may leave out their units. */
  public Labels labels(List<String> headings) {
    return labelsIn(headings.stream().map(this::column).toList());
  }

  private int column(String name) {
    List<String> known = allColumns().mapToObj(this::heading).toList();
    return IntStream.concat(
            allColumns().filter(it -> heading(it).equals(name)),
            allColumns()
                .filter(
                    it ->
                        heading(it).equalsIgnoreCase(name)
                            || Units.follow(name, heading(it), true)))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidArgumentException(
                    "%s: there is no column %s to take labels from%s"
                        .formatted(
                            header.sheet().file(), quote(name), Spelling.suggestion(name, known))));
  }

  private Labels labelsIn(List<Integer> columns) {
    return new Labels(
        columns.stream().map(this::heading).toList(),
        entries.stream().map(it -> columns.stream().map(it.row()::cell).toList()).toList());
  }

  private IntStream allColumns() {
    return IntStream.range(0, header.row().width());
  }

  private boolean isBlank(int column) {
    return header.row().cell(column).isEmpty()
        && entries.stream().allMatch(it -> it.row().cell(column).isEmpty());
  }

  private String heading(int column) {
    String heading = header.row().cell(column);
    return heading.isEmpty() ? "column " + (column + 1) : heading;
  }
}
