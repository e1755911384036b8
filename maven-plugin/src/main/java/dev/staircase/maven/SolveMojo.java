package dev.staircase.maven;

import dev.staircase.cli.command.Listing;
import dev.staircase.cli.command.SolveCommand;
import dev.staircase.error.InvalidArgumentException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Prints the solutions of a system file as CSV: the real ones over QQ, those in the field over a
 * finite one, or all complex ones. Needs no project.
 */
@Mojo(name = "solve", requiresProject = false, aggregator = true, threadSafe = true)
public final class SolveMojo extends AbstractAnswerMojo {

  /** The significant digits of each coordinate, or more where two roots would print alike. */
  @Parameter(property = "staircase.digits", defaultValue = "17")
  private int digits;

  /** Solves in double, as a generated solver does: far quicker for a long table, but not exact. */
  @Parameter(property = "staircase.numeric", defaultValue = "false")
  private boolean numeric;

  /** Lists all complex solutions, in columns x.re and x.im. Then I, unless it is declared, is i. */
  @Parameter(property = "staircase.complex", defaultValue = "false")
  private boolean complex;

  /**
   * Values of the unknowns, such as x=1,y=2. Only the solution nearest to them is listed, in
   * double.
   */
  @Parameter(property = "staircase.start")
  private @Nullable String start;

  /** Starts each row of a table from the answer before, and marks each jump to another branch. */
  @Parameter(property = "staircase.follow", defaultValue = "false")
  private boolean follow;

  /** Lists the real solutions that stand alone, beside infinitely many. */
  @Parameter(property = "staircase.isolated", defaultValue = "false")
  private boolean isolated;

  /** Lists a point of each connected piece of the real solutions. */
  @Parameter(property = "staircase.sample", defaultValue = "false")
  private boolean sample;

  /** Prints fractions and roots, with multiplicities. */
  @Parameter(property = "staircase.exact", defaultValue = "false")
  private boolean exact;

  private Listing listing() throws MojoFailureException {
    try {
      return Listing.of(
          typed().flag("isolated", isolated), typed().flag("sample", sample), ShortOptions.ADVICE);
    } catch (InvalidArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  @Override
  public void execute() throws MojoFailureException {
    run(
        new SolveCommand(
            source(),
            output(),
            options(),
            typed().number("digits", digits),
            typed().flag("numeric", numeric),
            typed().flag("complex", complex),
            format(),
            typed().text("start", start),
            typed().flag("follow", follow),
            listing(),
            typed().flag("exact", exact)));
  }
}
