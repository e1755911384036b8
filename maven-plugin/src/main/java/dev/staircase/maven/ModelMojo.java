package dev.staircase.maven;

import dev.staircase.cli.command.ModelCommand;
import java.io.File;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Prints the model that a URDF file stands for, as a .poly file to edit. Needs no project. */
@Mojo(name = "model", requiresProject = false, aggregator = true, threadSafe = true)
public final class ModelMojo extends AbstractForkMojo {
  /** The .urdf file. */
  @Parameter(property = "staircase.input")
  private @Nullable File input;

  /** The file to write, whole or not at all. By default standard output. */
  @Parameter(property = "staircase.output")
  private @Nullable File output;

  @Override
  public void execute() throws MojoFailureException {
    run(new ModelCommand(source(input), typed().file("output", output)));
  }
}
