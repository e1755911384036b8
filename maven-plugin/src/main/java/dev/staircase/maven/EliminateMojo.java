package dev.staircase.maven;

import dev.staircase.cli.command.EliminateQuery;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Prints the equations that hold among some of the unknowns. Needs no project. */
@Mojo(name = "eliminate", requiresProject = false, aggregator = true, threadSafe = true)
public final class EliminateMojo extends AbstractAnswerMojo {
  /** The unknowns that remain, between commas. */
  @Parameter(property = "staircase.keep")
  private @Nullable String keep;

  @Override
  public void execute() throws MojoFailureException {
    ask(new EliminateQuery(typed().text("keep", keep)));
  }
}
