package dev.staircase.cli.command;

import dev.staircase.algebra.notation.Latex;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** A displayed line for each solution. */
record LatexSolutions(Writer out, List<String> columns) implements SolutionPrinter {
  private static final Pattern EXPONENT = Pattern.compile("(?<=\\d)E\\+?(-?\\d+)$");

  @Override
  public void alone(Answer answer) throws IOException {
    for (List<String> point : answer.points()) {
      StringJoiner line = new StringJoiner(", \\quad ", "\\[ ", " \\]\n");
      for (int i = 0; i < point.size(); i++) {
        if (!point.get(i).isEmpty()) {
          String name = columns.get(i).replaceFirst("(.*)\\.(re|im)$", "$2($1)");
          line.add(
              Latex.of(name)
                  + " = "
                  + Latex.of(EXPONENT.matcher(point.get(i)).replaceFirst("*10^($1)")));
        }
      }
      out.write(line.toString());
    }
  }

  @Override
  public void inTable(int instance, List<String> labels, Answer answer) throws IOException {
    out.write("% instance " + instance + ": " + answer.status().word() + "\n");
    alone(answer);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void endTable() throws IOException {
    flush();
  }
}
