package dev.staircase.cli.table;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.text.Spelling;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table of parameter values, one instance a row. Its other columns are labels. It is checked when
 * it is opened, and read again for each use, so it may be larger than the memory.
 */
public final class ParameterTable {
  private final Header header;
  private final Body body;
  private final Warnings warnings = new Warnings();

  private ParameterTable(Header header, List<String> names) {
    this.header = header;
    for (int i = 0; i < names.size(); i++) {
      String heading = heading(header.columns().get(i));
      if (Units.withoutBrackets(names.get(i), heading)
          .filter(it -> names.contains(it) || (heading.contains("/") && !Units.isSurelyOne(it)))
          .isPresent()) {
        warnings.add(
            header.row(),
            "%s is read as %s with a unit, not as a quotient"
                .formatted(quote(heading), names.get(i)));
      }
    }
    body = new Body(header, names, warnings);
  }

  public static ParameterTable read(Path file, List<String> names) throws IOException {
    return new ParameterTable(HeaderSearch.find(TableText.of(file), names), names);
  }

  /** The name is for messages. */
  public static ParameterTable read(String name, InputStream in, List<String> names)
      throws IOException {
    return new ParameterTable(HeaderSearch.find(TableText.copyOf(name, in), names), names);
  }

  /**
   * The rows of one parameter. The file "-" is standard input.
   *
   * @param parameter its name, if the columns of numbers will do where none have these headings
   */
  public static ParameterTable ofData(File file, List<String> headings, @Nullable String parameter)
      throws IOException {
    TableText text =
        file.getPath().equals("-")
            ? TableText.copyOf("standard input", System.in)
            : TableText.of(file.toPath());
    Optional<Header> named = HeaderSearch.byNames(text, headings);
    if (named.isEmpty() && parameter == null) {
      throw new InvalidArgumentException(
          "%s: no row has the headings %s".formatted(text.name(), String.join(", ", headings)));
    }
    return new ParameterTable(
        named.orElseGet(() -> NumberColumns.find(text, headings, String.valueOf(parameter))),
        headings);
  }

  public int size() {
    return body.size();
  }

  public void forEach(Consumer<Entry> action) {
    body.forEach(action);
  }

  /** The rows of numbers that were skipped, and those that may have been meant otherwise. */
  public List<String> warnings() {
    return warnings.about(name());
  }

  /** What is wrong with the rows that cannot be read. They count as instances all the same. */
  public Optional<String> fault() {
    return body.faults().about(name());
  }

  /** The file, as messages name it. */
  public String name() {
    return header.sheet().file();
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
                        .formatted(name(), quote(name), Spelling.suggestion(name, known))));
  }

  private Labels labelsIn(List<Integer> columns) {
    return new Labels(columns.stream().map(this::heading).toList(), columns);
  }

  private IntStream allColumns() {
    return IntStream.range(0, header.row().width());
  }

  private boolean isBlank(int column) {
    boolean[] isBlank = {header.row().cell(column).isEmpty()};
    if (isBlank[0]) {
      body.forEach(entry -> isBlank[0] &= entry.cell(column).isEmpty());
    }
    return isBlank[0];
  }

  private String heading(int column) {
    String heading = header.row().cell(column);
    return heading.isEmpty() ? "column " + (column + 1) : heading;
  }
}
