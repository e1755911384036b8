package dev.staircase.maven;

import dev.staircase.cli.command.DecomposeQuery;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;

/** Prints the components of the solutions, each with its dimension and degree. Needs no project. */
@Mojo(name = "decompose", requiresProject = false, aggregator = true, threadSafe = true)
public final class DecomposeMojo extends AbstractAnswerMojo {

  @Override
  public void execute() throws MojoFailureException {
    ask(new DecomposeQuery());
  }
}
