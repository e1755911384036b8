package dev.staircase.cli.shell;

import dev.staircase.cli.command.BasisCommand;
import dev.staircase.cli.command.Console;
import dev.staircase.cli.shell.Usage.Given;
import java.io.IOException;

final class Basis extends Job {
  private final SystemOptions system = new SystemOptions(usage());
  private final AnswerOptions answer = new AnswerOptions(usage());
  private final Given<Boolean> probabilistic =
      usage()
          .flag(
              "--probabilistic",
              "Quicker on large systems, with a chance of error below 2^-64 for each matrix.");

  private final Given<Boolean> steps =
      usage().flag("--steps", "Show each pair and remainder of Buchberger's algorithm.");

  Basis() {
    super(
        new Usage(
            "basis",
            "Prints the reduced Groebner basis, a polynomial a line.",
            "basis -e 'x^2 + y^2 = 1, y = m*x + 1' --variables x,y --order lex",
            "basis cyclic-8.ms --field 'GF(32003)' --timeout 5m -o basis.txt"));
  }

  @Override
  void run(Console console) throws IOException {
    new BasisCommand(
            system.source(),
            answer.file(),
            system.options(console),
            answer.format(),
            probabilistic.or(false),
            steps.or(false))
        .run(console);
  }
}
