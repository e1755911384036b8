package dev.staircase.maven;

import dev.staircase.cli.command.RegionsQuery;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;

/**
 * Prints how many real solutions a system has, for all values of one or two parameters. Needs no
 * project.
 */
@Mojo(name = "regions", requiresProject = false, aggregator = true, threadSafe = true)
public final class RegionsMojo extends AbstractAnswerMojo {

  @Override
  public void execute() throws MojoFailureException {
    ask(new RegionsQuery());
  }
}
