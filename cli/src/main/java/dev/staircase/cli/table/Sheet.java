package dev.staircase.cli.table;

import dev.staircase.error.InvalidArgumentException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The text of a table, cut into rows by one delimiter. */
final class Sheet {
  /** The comma comes late, so that a single column may hold decimal commas. */
  private static final List<Character> DELIMITERS = List.of(';', '\t', '|', ',', ' ');

  private static final int ROWS_TO_SEARCH = 100;
  private static final Pattern PADDING =
      Pattern.compile("^[\\h\\v\\p{Cf}\\x1a]++|[\\h\\v\\p{Cf}\\x1a]++$");

  private final String file;
  private final String text;
  private final List<String> lines;
  private final char delimiter;
  private final CSVFormat format;

  private Sheet(String file, String text, List<String> lines, char delimiter) {
    this.file = file;
    this.text = text;
    this.lines = lines;
    this.delimiter = delimiter;
    // Lenient, as most stray quotes do no harm. Quotes finds those that do.
    format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(delimiter != ' ')
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
  }

  /** One sheet for each delimiter, in the order in which to try them. */
  static List<Sheet> readings(String file, String text) {
    List<String> lines = text.lines().toList();
    return DELIMITERS.stream().map(it -> new Sheet(file, text, lines, it)).toList();
  }

  char delimiter() {
    return delimiter;
  }

  /** All rows that are not empty. */
  Stream<SheetRow> rows() {
    CSVParser parser = parser(text, format);
    int[] done = {0};
    return parser.stream()
        .map(
            record -> {
              int from = done[0];
              done[0] = (int) Math.min(parser.getCurrentLineNumber(), lines.size());
              return new SheetRow(from + 1, lines.subList(from, done[0]), trimmed(record.stream()));
            })
        .filter(row -> row.width() > 0 && !row.isRule());
  }

  /** The rows among which a header is looked for. */
  List<SheetRow> top() {
    return rows().filter(row -> !row.isComment()).limit(ROWS_TO_SEARCH).toList();
  }

  /** Between spaces, a lone # may start a comment as well as head or label a column. */
  boolean mayBeComment(SheetRow row) {
    return row.isComment() || (delimiter == ' ' && row.cell(0).equals("#"));
  }

  Optional<SheetRow> firstAfterComments() {
    return rows().filter(row -> !mayBeComment(row)).findFirst();
  }

  /** One line, as if it were the whole table. */
  SheetRow alone(int line, String content) {
    Stream<String> cells = parser(content, format).stream().flatMap(record -> record.stream());
    return new SheetRow(line, List.of(content), trimmed(cells));
  }

  /** One line, as if it had no quotes. */
  SheetRow unquoted(int line, String content) {
    String[] cells = content.replace("\"", "").split(Pattern.quote(String.valueOf(delimiter)), -1);
    return new SheetRow(line, List.of(content), trimmed(Arrays.stream(cells)));
  }

  /** Whether each quote that opens a cell has another at the end of that cell. */
  boolean closesItsQuotes(SheetRow row) {
    CSVFormat strict = format.builder().setTrailingData(false).setLenientEof(false).get();
    try {
      return !parser(String.join("\n", row.lines()), strict).getRecords().isEmpty();
    } catch (UncheckedIOException e) {
      return false;
    }
  }

  private static CSVParser parser(String text, CSVFormat format) {
    try {
      return CSVParser.parse(text, format);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> trimmed(Stream<String> cells) {
    return cells
        .map(cell -> PADDING.matcher(cell).replaceAll(""))
        .filter(cell -> delimiter != ' ' || !cell.isEmpty())
        .toList();
  }

  String file() {
    return file;
  }

  InvalidArgumentException error(SheetRow row, String reason) {
    return new InvalidArgumentException(file + ":" + row.line() + ": " + reason);
  }
}
