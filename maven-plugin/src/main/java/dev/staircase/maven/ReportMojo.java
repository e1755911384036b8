package dev.staircase.maven;

import dev.staircase.cli.command.JavaSources;
import dev.staircase.cli.command.ReportCommand;
import dev.staircase.cli.command.ReportCommand.Part;
import dev.staircase.cli.sources.SystemFiles;
import dev.staircase.error.InvalidArgumentException;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MavenPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Writes a self-contained HTML page for one system file, or for each system of a project and its
 * modules, annotated ones included.
 */
@Mojo(name = "report", requiresProject = false, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class ReportMojo extends AbstractComputeMojo {
  /** One .poly, .ms or .urdf file. By default all systems of the project. */
  @Parameter(property = "staircase.input")
  private @Nullable File input;

  /**
   * The folder for the pages or, with an input, an .html file. By default target/staircase in a
   * project, and else the current folder.
   */
  @Parameter(property = "staircase.output")
  private @Nullable File output;

  /** The system files of the project. */
  @Parameter(defaultValue = "src/main/staircase")
  private File sourceDirectory;

  /** The system files to read, as Ant patterns. By default all .poly, .ms and .urdf files. */
  @Parameter private List<String> includes = List.of();

  /** The system files to leave out, as Ant patterns. */
  @Parameter private List<String> excludes = List.of();

  /** For each URDF file that needs them: its file, and its tip or its known joints. */
  @Parameter private List<Robot> robots = List.of();

  /** Does nothing. */
  @Parameter(property = "staircase.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true)
  private MavenProject project;

  private final Modules modules;

  @Inject
  public ReportMojo(LifecycleExecutor lifecycle, MavenPluginManager plugins) {
    modules = new Modules(lifecycle, plugins);
  }

  @Override
  public void execute() throws MojoFailureException {
    List<Part> parts = new ArrayList<>();
    part().ifPresent(parts::add);
    // Maven runs a goal that needs no project just once, unless it is bound to a phase.
    if (execution().getSource() == MojoExecution.Source.CLI && isAboutProject()) {
      for (MavenProject module : session().getProjects()) {
        if (!module.equals(project)) {
          modules
              .configure(ReportMojo.class, module, session(), execution())
              .part()
              .ifPresent(parts::add);
        }
      }
    }
    if (parts.isEmpty()) {
      getLog().info("Skipped");
    } else {
      run(new ReportCommand(parts, options()));
    }
  }

  private boolean isAboutProject() throws MojoFailureException {
    return project.getFile() != null && typed().file("input", input) == null;
  }

  private Optional<Part> part() throws MojoFailureException {
    if (skip) {
      return Optional.empty();
    }
    File fallback =
        project.getFile() != null
            ? new File(project.getBuild().getDirectory(), "staircase")
            : new File("").getAbsoluteFile();
    File target = Objects.requireNonNullElse(typed().file("output", output), fallback);
    if (!isAboutProject()) {
      return Optional.of(Part.of(source(input), target, options()));
    }
    SystemFiles files =
        new SystemFiles(sourceDirectory, includes, excludes, Robot.all(robots, chain()));
    String encoding = project.getProperties().getProperty("project.build.sourceEncoding", "UTF-8");
    JavaSources java = new JavaSources(List.copyOf(project.getCompileSourceRoots()), encoding);
    try {
      return Optional.of(Part.of(project.getArtifactId(), files, java, target, options()));
    } catch (InvalidArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }
}
