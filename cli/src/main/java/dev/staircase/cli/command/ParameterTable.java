package dev.staircase.cli.command;

import static dev.staircase.text.Spelling.quote;

import dev.staircase.control.Watchdog;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import dev.staircase.processor.formats.SystemFile;
import dev.staircase.processor.formats.TextDecoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table of parameter values, one instance a row, as a spreadsheet or a script saves it. The
 * header is the first row that names every parameter, and the delimiter is the one that shows such
 * a row.
 */
final class ParameterTable {
  /** The comma comes late, so that a single column may hold decimal commas. */
  private static final List<Character> DELIMITERS = List.of(';', '\t', '|', ',', ' ');

  private static final int ROWS_TO_SEARCH = 100;
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand |sub)?(totals?|sum|mean|average):?");
  private static final Pattern PADDING =
      Pattern.compile("^[\\h\\v\\p{Cf}\\x1a]++|[\\h\\v\\p{Cf}\\x1a]++$");

  /** A row that is neither empty nor a comment. */
  private record Row(long line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }
  }

  private final String file;
  private final String text;
  private final List<String> names;

  private ParameterTable(String file, String text, List<String> names) {
    this.file = file;
    this.text = text;
    this.names = names;
  }

  static List<List<Rational>> read(Path file, List<String> names) throws IOException {
    return parse(file.toString(), TextDecoder.decode(SystemFile.bytes(file)), names);
  }

  static List<List<Rational>> parse(String file, String text, List<String> names) {
    return new ParameterTable(file, text, names).instances();
  }

  private List<List<Rational>> instances() {
    List<String> fewestMissing = names;
    for (char delimiter : DELIMITERS) {
      for (Row row : top(delimiter)) {
        List<String> missing = names.stream().filter(it -> columns(row, it).isEmpty()).toList();
        if (missing.isEmpty() && isHeader(row, delimiter)) {
          return underHeader(row, delimiter);
        }
        fewestMissing =
            !missing.isEmpty() && missing.size() < fewestMissing.size() ? missing : fewestMissing;
      }
    }
    for (char delimiter : DELIMITERS) {
      Optional<Row> first = top(delimiter).stream().findFirst();
      if (first.isPresent() && isAllValues(first.get())) {
        List<Integer> inOrder = IntStream.range(0, names.size()).boxed().toList();
        return values(rows(delimiter).toList(), inOrder, names.size(), delimiter);
      }
    }
    throw new InvalidArgumentException(
        file
            + ": there is no column for "
            + String.join(", ", fewestMissing)
            + "; put a row with the names of the parameters above their values");
  }

  /** A title may mention the parameters too, but has no number under them. */
  private boolean isHeader(Row row, char delimiter) {
    int column = columns(row, names.get(0)).get(0);
    return delimiter != ' '
        || top(delimiter).stream()
            .filter(below -> below.line() > row.line())
            .limit(1)
            .allMatch(
                below -> below.width() == row.width() && Numbers.looksLikeOne(below.cell(column)));
  }

  private boolean isAllValues(Row row) {
    return row.width() == names.size()
        && row.cells().stream().limit(names.size()).allMatch(Numbers::looksLikeOne);
  }

  /** Case matters only where it tells parameters or columns apart. */
  private List<Integer> columns(Row header, String name) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> loose = new ArrayList<>();
    for (int column = 0; column < header.cells().size(); column++) {
      String cell = header.cell(column);
      if (cell.equals(name)) {
        exact.add(column);
      } else if (cell.equalsIgnoreCase(name) && !names.contains(cell)) {
        loose.add(column);
      }
    }
    return exact.isEmpty() ? loose : exact;
  }

  private List<List<Rational>> underHeader(Row header, char delimiter) {
    List<Integer> columns = new ArrayList<>();
    for (String name : names) {
      List<Integer> found = columns(header, name);
      if (found.size() > 1) {
        throw error(header, "there are two columns for " + quote(name));
      }
      columns.add(found.get(0));
    }
    List<Row> rows =
        rows(delimiter)
            .filter(row -> row.line() > header.line() && !row.cells().equals(header.cells()))
            .filter(row -> columns.contains(0) || !SUMMARY.matcher(row.cell(0)).matches())
            .toList();
    if (rows.isEmpty()) {
      throw error(header, "there are no values under the header");
    }
    return values(rows, columns, header.width(), delimiter);
  }

  private List<List<Rational>> values(
      List<Row> rows, List<Integer> columns, int width, char delimiter) {
    Numbers numbers = new Numbers(delimiter == ';' && width > 1);
    rows.forEach(row -> columns.forEach(column -> numbers.observe(row.cell(column))));
    List<List<Rational>> instances = new ArrayList<>();
    for (Row row : rows) {
      Watchdog.poll();
      if (row.width() > width) {
        throw error(
            row,
            "this row has %s cells, not %s; with decimal commas, separate the cells by semicolons"
                .formatted(row.width(), width));
      }
      List<Rational> values = new ArrayList<>();
      for (int i = 0; i < names.size(); i++) {
        try {
          values.add(numbers.parse(row.cell(columns.get(i))));
        } catch (InvalidArgumentException e) {
          throw error(row, "column " + quote(names.get(i)) + ": " + e.getMessage());
        }
      }
      instances.add(values);
    }
    return instances;
  }

  private List<Row> top(char delimiter) {
    return rows(delimiter).limit(ROWS_TO_SEARCH).toList();
  }

  private Stream<Row> rows(char delimiter) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(delimiter != ' ')
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    try {
      CSVParser parser = CSVParser.parse(text, format);
      return parser.stream()
          .map(record -> new Row(parser.getCurrentLineNumber(), cells(record, delimiter)))
          .filter(row -> row.width() > 0 && !isComment(row));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A spreadsheet's #N/A or #DIV/0! is a bad value, and a lone # heads a column of row numbers. */
  private static boolean isComment(Row row) {
    return row.cell(0).startsWith("```") || row.cell(0).matches("(?s)#(?![A-Z/0]+[!?]?$|#*$).*");
  }

  private static List<String> cells(CSVRecord record, char delimiter) {
    return record.stream()
        .map(cell -> PADDING.matcher(cell).replaceAll(""))
        .filter(cell -> delimiter != ' ' || !cell.isEmpty())
        .toList();
  }

  private InvalidArgumentException error(Row row, String reason) {
    return new InvalidArgumentException(file + ":" + row.line() + ": " + reason);
  }
}
