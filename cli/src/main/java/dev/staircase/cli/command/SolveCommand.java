package dev.staircase.cli.command;

import dev.staircase.cli.command.Answer.Status;
import dev.staircase.cli.table.Labels;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.processor.system.SystemDefinition;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/**
 * Prints solutions as CSV, a column a variable. For a table of parameters each row also tells its
 * instance, any labels, and that instance's status, and an instance without solutions gets one row
 * of blanks.
 */
public record SolveCommand(
    File input,
    @Nullable File output,
    Options options,
    int digits,
    boolean numeric,
    boolean complex)
    implements Command {
  private static final int MOST_DIGITS = 100_000;
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** For the real solutions, or those in a finite field. */
  public SolveCommand(
      File input, @Nullable File output, Options options, int digits, boolean numeric) {
    this(input, output, options, digits, numeric, false);
  }

  @Override
  public void run(Console console) throws IOException {
    if (digits < 1 || digits > MOST_DIGITS) {
      throw new InvalidArgumentException(
          console
              .advice()
              .badValue("digits", "a number from 1 to " + MOST_DIGITS, Integer.toString(digits)));
    }
    options.checkOutput(input, output);
    options.withinTimeout(console, () -> console.write(output, out -> solve(out, console)));
  }

  private void solve(Writer out, Console console) throws IOException {
    console.begin("reading");
    SystemDefinition system = complex ? options.readComplex(input) : options.read(input);
    Instances instances = Instances.of(system.parameters(), options, console);
    Question question = Question.of(system, this, console);
    List<String> columns = question.columns();
    CSVPrinter csv = new CSVPrinter(out, FORMAT);
    boolean probable = false;
    for (int i = 0; i < instances.size(); i++) {
      console.begin(
          instances.size() == 1 ? "solving" : "instance " + (i + 1) + " of " + instances.size());
      Answer answer = question.solver().apply(instances.values().get(i));
      probable |= answer.probable();
      if (!instances.fromTable()) {
        printAlone(csv, columns, answer, console);
        continue;
      }
      printInTable(csv, columns, instances.labels(), i, answer);
      if (answer.status() == Status.UNLISTED || answer.status() == Status.INVALID_INPUT) {
        console.warn(instances.title(i) + ": " + answer.remark());
      }
    }
    if (probable) {
      console.note(console.advice().unproven());
    }
  }

  private void printAlone(CSVPrinter csv, List<String> variables, Answer answer, Console console)
      throws IOException {
    if (answer.points().isEmpty() && answer.status() != Status.NONE) {
      throw new UndefinedOperationException(input + ": " + answer.remark());
    }
    csv.printRecord(variables);
    csv.printRecords(answer.points());
    if (answer.status() == Status.NONE) {
      console.note(answer.remark());
    } else if (answer.status() == Status.DEGENERATE) {
      console.warn(input + ": " + answer.remark());
    }
  }

  private static void printInTable(
      CSVPrinter csv, List<String> variables, Labels labels, int index, Answer answer)
      throws IOException {
    if (index == 0) {
      csv.printRecord(headings(variables, labels));
    }
    String status = answer.status().name().toLowerCase(Locale.ROOT);
    List<String> cells = labels.csvCells(index);
    List<List<String>> blank = List.of(Collections.nCopies(variables.size(), ""));
    for (List<String> point : answer.points().isEmpty() ? blank : answer.points()) {
      csv.printRecord(row(Integer.toString(index + 1), cells, point, status));
    }
  }

  /** No two are alike, and labels change none of the others. */
  private static List<String> headings(List<String> variables, Labels labels) {
    Set<String> taken = new HashSet<>(variables);
    String instance = claim("instance", taken);
    String status = claim("status", taken);
    List<String> own = new ArrayList<>();
    labels.csvHeadings().forEach(heading -> own.add(claim(heading, taken)));
    return row(instance, own, variables, status);
  }

  static String claim(String heading, Set<String> taken) {
    return taken.add(heading) ? heading : claim(heading + "_", taken);
  }

  private static List<String> row(
      String instance, List<String> labels, List<String> point, String status) {
    List<String> row = new ArrayList<>(List.of(instance));
    row.addAll(labels);
    row.addAll(point);
    row.add(status);
    return row;
  }
}
