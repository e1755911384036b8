package dev.staircase.maven;

import dev.staircase.cli.command.GenerateCommand;
import dev.staircase.cli.files.FileErrors;
import dev.staircase.cli.sources.GeneratedSources.Outcome;
import dev.staircase.cli.sources.SystemFiles;
import dev.staircase.error.InvalidArgumentException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What the goals for main and for test sources share. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class AbstractGenerateMojo extends AbstractMojo {
  /** The system files to read, as Ant patterns. By default all .poly, .ms and .urdf files. */
  @Parameter private List<String> includes = List.of();

  /** The system files to leave out, as Ant patterns. */
  @Parameter private List<String> excludes = List.of();

  /** For each URDF file that needs them: its file, and its tip or its known joints. */
  @Parameter private List<Robot> robots = List.of();

  /** Does nothing. Sources that were generated earlier are still compiled. */
  @Parameter(property = "staircase.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  private final BuildContext ide;

  AbstractGenerateMojo(BuildContext ide) {
    this.ide = ide;
  }

  final MavenProject project() {
    return project;
  }

  final void generate(File sourceDirectory, File outputDirectory) throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    SystemFiles files = new SystemFiles(sourceDirectory, includes, excludes, Robot.all(robots));
    String owner = execution.getGoal() + "@" + execution.getExecutionId();
    Outcome outcome;
    try {
      outcome = new GenerateCommand(files, outputDirectory, owner, ownJars()).run(getLog()::info);
    } catch (IOException e) {
      throw new MojoFailureException(FileErrors.describe(e), e);
    } catch (InvalidArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
    if (outcome.changed()) {
      ide.refresh(outputDirectory);
    }
    if (!outcome.errors().isEmpty()) {
      throw new MojoFailureException("\n" + String.join("\n", outcome.errors()) + "\n");
    }
  }

  private List<Path> ownJars() {
    var plugin = execution.getMojoDescriptor().getPluginDescriptor();
    return plugin.getArtifacts().stream()
        .filter(artifact -> artifact.getGroupId().equals(plugin.getGroupId()))
        .map(artifact -> artifact.getFile().toPath())
        .toList();
  }
}
