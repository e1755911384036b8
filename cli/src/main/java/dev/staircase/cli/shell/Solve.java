package dev.staircase.cli.shell;

import dev.staircase.cli.command.Console;
import dev.staircase.cli.command.Listing;
import dev.staircase.cli.command.SolveCommand;
import dev.staircase.cli.shell.Usage.Given;
import java.io.IOException;

final class Solve extends Job {
  private final SystemOptions system = new SystemOptions(usage());
  private final AnswerOptions answer = new AnswerOptions(usage());
  private final Given<Integer> digits =
      usage().option("--digits", "N", Integer.class, "Significant digits. By default 17.");
  private final Given<Boolean> numeric =
      usage().flag("--numeric", "Solve in double: far quicker on a long table.");
  private final Given<Boolean> complex =
      usage().flag("--complex", "List all complex solutions, and read I as the imaginary unit.");

  private final Given<String> start =
      usage()
          .option(
              "--start",
              "VALUES",
              String.class,
              "List only the solution nearest to these unknowns, in double.");
  private final Given<Boolean> follow =
      usage().flag("--follow", "Start each row of a table from the answer before, and mark jumps.");

  private final Given<Boolean> isolated =
      usage()
          .flag("--isolated", "List the real solutions that stand alone, beside infinitely many.");
  private final Given<Boolean> sample =
      usage().flag("--sample", "List a point of each connected piece of the real solutions.");
  private final Given<Boolean> exact =
      usage().flag("--exact", "Print fractions and roots, with multiplicities.");

  Solve() {
    super(
        new Usage(
            "solve",
            "Lists the solutions: the real ones, or those in a finite field.",
            "solve -e 'x^2 + y^2 = 25, x - y = 1'",
            "solve -e 'z^3 = 1 + I' --complex --format json",
            "solve -e 'x^2 = x + 1' --exact",
            "solve circles.poly --parameters a=1,b=0,r=1,s=1 --digits 30",
            "solve pose.poly --parameters-file rows.csv --numeric -o roots.csv",
            "solve arm.poly --parameters-file path.csv --follow --start q=[0,1]",
            "solve circle-fit.poly --data X=points.csv",
            "solve arm.urdf --parameters 'target=pose(rotx(pi), [0.4, 0, 0.3])'"));
  }

  @Override
  void run(Console console) throws IOException {
    new SolveCommand(
            system.source(),
            answer.file(),
            system.options(console),
            digits.or(17),
            numeric.or(false),
            complex.or(false),
            answer.format(),
            start.orNull(),
            follow.or(false),
            Listing.of(isolated.or(false), sample.or(false), console.advice()),
            exact.or(false))
        .run(console);
  }
}
