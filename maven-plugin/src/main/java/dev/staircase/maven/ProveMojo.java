package dev.staircase.maven;

import dev.staircase.cli.command.ProveQuery;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Tells whether a claim follows from a system, and why. Needs no project. */
@Mojo(name = "prove", requiresProject = false, aggregator = true, threadSafe = true)
public final class ProveMojo extends AbstractAnswerMojo {
  /** An equation or a comparison. */
  @Parameter(property = "staircase.claim")
  private @Nullable String claim;

  @Override
  public void execute() throws MojoFailureException {
    ask(new ProveQuery(typed().text("claim", claim)));
  }
}
