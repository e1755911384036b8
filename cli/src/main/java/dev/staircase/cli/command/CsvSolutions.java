package dev.staircase.cli.command;

import dev.staircase.cli.table.Labels;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;

/**
 * A column a variable. For a table of parameters each row also tells its instance, any labels, and
 * that instance's status, and an instance without solutions gets one row of blanks.
 */
final class CsvSolutions implements SolutionPrinter {
  private static final int BUFFER = 1 << 13;

  private final Writer out;
  private final List<String> variables;
  private final List<String> labelHeadings;
  private final boolean areNumbers;
  private final StringBuilder rows = new StringBuilder();

  CsvSolutions(Writer out, List<String> variables, List<String> labelHeadings, boolean areNumbers) {
    this.areNumbers = areNumbers;
    this.out = out;
    this.variables = variables;
    this.labelHeadings = labelHeadings;
  }

  @Override
  public void alone(Answer answer) throws IOException {
    headings(variables);
    for (List<String> point : answer.points()) {
      for (int i = 0; i < point.size(); i++) {
        value(point.get(i), i == 0);
      }
      rows.append('\n');
    }
    flush();
  }

  @Override
  public void inTable(int instance, List<String> labels, Answer answer) throws IOException {
    if (instance == 1) {
      headings(tableHeadings());
    }
    StringBuilder start = new StringBuilder().append(instance);
    for (String label : labels) {
      CSVFormat.DEFAULT.print(Labels.inert(label), start, false);
    }
    List<List<String>> blank = List.of(Collections.nCopies(variables.size(), ""));
    for (List<String> point : answer.points().isEmpty() ? blank : answer.points()) {
      rows.append(start);
      for (String value : point) {
        value(value, false);
      }
      rows.append(',').append(answer.status().word()).append('\n');
    }
    if (rows.length() > BUFFER) {
      write();
    }
  }

  @Override
  public void endTable() throws IOException {
    flush();
  }

  @Override
  public void flush() throws IOException {
    write();
    out.flush();
  }

  private void write() throws IOException {
    out.append(rows);
    rows.setLength(0);
  }

  private void headings(List<String> cells) throws IOException {
    for (int i = 0; i < cells.size(); i++) {
      CSVFormat.DEFAULT.print(cells.get(i), rows, i == 0);
    }
    rows.append('\n');
  }

  /** A number needs no quotes, and asking the library about each would cost as much as solving. */
  private void value(String text, boolean isFirst) throws IOException {
    if (areNumbers) {
      (isFirst ? rows : rows.append(',')).append(text);
    } else {
      CSVFormat.DEFAULT.print(text, rows, isFirst);
    }
  }

  /** No two are alike, and labels change none of the others. */
  private List<String> tableHeadings() {
    Set<String> taken = new HashSet<>(variables);
    List<String> headings = new ArrayList<>(List.of(Question.claim("instance", taken)));
    String status = Question.claim("status", taken);
    labelHeadings.forEach(heading -> headings.add(Question.claim(Labels.inert(heading), taken)));
    headings.addAll(variables);
    headings.add(status);
    return headings;
  }
}
