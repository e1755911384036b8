package dev.staircase.cli.shell;

import dev.staircase.cli.command.AlgebraCommand;
import dev.staircase.cli.command.Console;
import dev.staircase.cli.command.DecomposeQuery;
import dev.staircase.cli.command.EliminateQuery;
import dev.staircase.cli.command.ProveQuery;
import dev.staircase.cli.command.RegionsQuery;
import dev.staircase.cli.shell.Usage.Given;
import java.io.IOException;
import java.util.function.Supplier;

/** The commands that ask one exact question, each with at most one option of its own. */
final class Algebra extends Job {
  private final SystemOptions system = new SystemOptions(usage());
  private final AnswerOptions answer = new AnswerOptions(usage());
  private final Supplier<AlgebraCommand.Query> query;

  private Algebra(Usage usage, Supplier<AlgebraCommand.Query> query) {
    super(usage);
    this.query = query;
  }

  static Algebra regions() {
    return new Algebra(
        new Usage(
            "regions",
            "Tells how many real solutions there are, for all values of one or two parameters.",
            "regions -e 'x^3 + a*x + b = 0' --variables x",
            "regions reactor.poly --parameters U=12.78"),
        RegionsQuery::new);
  }

  static Algebra eliminate() {
    Usage usage =
        new Usage(
            "eliminate",
            "Prints the equations that hold among some of the unknowns.",
            "eliminate -e 'x = t^2, y = t^3' --keep x,y");
    Given<String> keep = usage.option("--keep", "x,y", String.class, "The unknowns that remain.");
    return new Algebra(usage, () -> new EliminateQuery(keep.orNull()));
  }

  static Algebra decompose() {
    return new Algebra(
        new Usage(
            "decompose",
            "Splits the solutions into their components: points, curves and so on.",
            "decompose -e 'x*z = 0, y*z = 0'"),
        DecomposeQuery::new);
  }

  static Algebra prove() {
    Usage usage =
        new Usage(
            "prove",
            "Tells whether a claim follows from the equations, and why.",
            "prove -e 'x + y = 3, x*y = 1' --claim 'x^2 + y^2 = 7'");
    Given<String> claim =
        usage.option("--claim", "TEXT", String.class, "An equation or a comparison.");
    return new Algebra(usage, () -> new ProveQuery(claim.orNull()));
  }

  @Override
  void run(Console console) throws IOException {
    new AlgebraCommand(
            system.source(), answer.file(), system.options(console), answer.format(), query.get())
        .run(console);
  }
}
