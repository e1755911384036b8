package dev.staircase.cli.command;

import dev.staircase.cli.command.Answer.Status;
import dev.staircase.cli.instance.Instance;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.UndefinedOperationException;
import dev.staircase.field.Rational;
import dev.staircase.processor.system.SystemDefinition;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/**
 * Prints solutions as CSV, a column a variable. For a table of parameters each row also tells its
 * instance and that instance's status, and an instance without solutions gets one row of blanks.
 */
public record SolveCommand(
    File input, @Nullable File output, Options options, int digits, boolean numeric)
    implements Command {
  private static final int MOST_DIGITS = 100_000;
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  @Override
  public void run(Console console) throws IOException {
    if (digits < 1 || digits > MOST_DIGITS) {
      throw new InvalidArgumentException(
          "digits must be from 1 to " + MOST_DIGITS + ", not " + digits);
    }
    options.checkOutput(input, output);
    options.withinTimeout(() -> console.write(output, out -> solve(out, console)));
  }

  private void solve(Writer out, Console console) throws IOException {
    console.begin("reading");
    SystemDefinition system = options.read(input);
    List<List<Rational>> instances = options.instances(system);
    Function<List<Rational>, Answer> solver =
        numeric
            ? Answer.numeric(system, digits, console)
            : values -> Answer.exact(Instance.of(system, values), options.engine(console), digits);
    CSVPrinter csv = new CSVPrinter(out, FORMAT);
    boolean probable = false;
    for (int i = 0; i < instances.size(); i++) {
      console.begin(
          instances.size() == 1 ? "solving" : "instance " + (i + 1) + " of " + instances.size());
      Answer answer = solver.apply(instances.get(i));
      probable |= answer.probable();
      if (options.parametersFile() == null) {
        printAlone(csv, system, answer, console);
      } else {
        printInTable(csv, system.variables(), i + 1, answer);
      }
    }
    if (probable) {
      console.note(Options.UNPROVEN);
    }
  }

  private void printAlone(CSVPrinter csv, SystemDefinition system, Answer answer, Console console)
      throws IOException {
    if (answer.status() == Status.INFINITE || answer.status() == Status.DEGENERATE) {
      throw new UndefinedOperationException(input + ": " + answer.remark());
    }
    csv.printRecord(system.variables());
    csv.printRecords(answer.points());
    if (answer.points().isEmpty()) {
      console.note(answer.remark());
    }
  }

  private static void printInTable(
      CSVPrinter csv, List<String> variables, int number, Answer answer) throws IOException {
    if (number == 1) {
      csv.printRecord(
          framed(unlike("instance", variables), variables, unlike("status", variables)));
    }
    List<List<String>> blank = List.of(Collections.nCopies(variables.size(), ""));
    for (List<String> point : answer.points().isEmpty() ? blank : answer.points()) {
      String status = answer.status().name().toLowerCase(Locale.ROOT);
      csv.printRecord(framed(Integer.toString(number), point, status));
    }
  }

  private static List<String> framed(String first, List<String> middle, String last) {
    List<String> row = new ArrayList<>(middle);
    row.add(0, first);
    row.add(last);
    return row;
  }

  private static String unlike(String heading, List<String> variables) {
    return variables.contains(heading) ? unlike(heading + "_", variables) : heading;
  }
}
