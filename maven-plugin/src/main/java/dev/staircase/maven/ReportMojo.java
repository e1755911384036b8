package dev.staircase.maven;

import dev.staircase.cli.command.JavaSources;
import dev.staircase.cli.command.ReportCommand;
import dev.staircase.cli.command.ReportCommand.Source;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Writes a self-contained HTML page for one system file, or for each system of a project, annotated
 * ones included.
 */
@Mojo(name = "report", requiresProject = false, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class ReportMojo extends AbstractComputeMojo {
  /** One .poly or .ms file. By default all systems of the project. */
  @Parameter(property = "input")
  private @Nullable File input;

  /**
   * The folder for the pages or, with an input, an .html file. By default target/staircase in a
   * project, and else the current folder.
   */
  @Parameter(property = "output")
  private @Nullable File output;

  /** The system files of the project. */
  @Parameter(defaultValue = "src/main/staircase")
  private File sourceDirectory;

  /** The system files to read, as Ant patterns. By default all .poly and .ms files. */
  @Parameter private List<String> includes = List.of();

  /** The system files to leave out, as Ant patterns. */
  @Parameter private List<String> excludes = List.of();

  /** Does nothing. */
  @Parameter(property = "staircase.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true)
  private MavenProject project;

  @Override
  public void execute() throws MojoFailureException {
    boolean inProject = project.getFile() != null;
    File fallback =
        inProject
            ? new File(project.getBuild().getDirectory(), "staircase")
            : new File("").getAbsoluteFile();
    File target = output == null ? fallback : output;
    if (skip) {
      getLog().info("Skipped");
    } else if (input != null || !inProject) {
      File file = required(input);
      Source source = new Source(file, file.getName());
      run(new ReportCommand(List.of(source), JavaSources.NONE, target, options()));
    } else {
      List<Source> files =
          SystemFiles.below(sourceDirectory, includes, excludes).stream()
              .map(Path::toString)
              .map(path -> new Source(new File(sourceDirectory, path), path))
              .toList();
      String encoding =
          project.getProperties().getProperty("project.build.sourceEncoding", "UTF-8");
      JavaSources java = new JavaSources(List.copyOf(project.getCompileSourceRoots()), encoding);
      run(new ReportCommand(files, java, target, options()));
    }
  }
}
