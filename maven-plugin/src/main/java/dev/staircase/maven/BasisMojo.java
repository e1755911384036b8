package dev.staircase.maven;

import dev.staircase.cli.command.BasisCommand;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Prints the reduced Groebner basis of a system file, a polynomial a line. Needs no project. */
@Mojo(name = "basis", requiresProject = false, aggregator = true, threadSafe = true)
public final class BasisMojo extends AbstractAnswerMojo {

  /** Quicker on large systems, with a chance of error below 2^-64 for each matrix. */
  @Parameter(property = "staircase.probabilistic", defaultValue = "false")
  private boolean probabilistic;

  /** Shows each pair and remainder of Buchberger's algorithm. */
  @Parameter(property = "staircase.steps", defaultValue = "false")
  private boolean steps;

  @Override
  public void execute() throws MojoFailureException {
    run(
        new BasisCommand(
            source(),
            output(),
            options(),
            format(),
            typed().flag("probabilistic", probabilistic),
            typed().flag("steps", steps)));
  }
}
