package dev.staircase.maven;

import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Generates rings, quotients and solvers from the .poly and .ms files of a project. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends AbstractGenerateMojo {
  /** The system files. The folders below it are the packages of the generated classes. */
  @Parameter(defaultValue = "${project.basedir}/src/main/staircase")
  private File sourceDirectory;

  /** Where the Java sources go. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/staircase")
  private File outputDirectory;

  @Inject
  public GenerateMojo(BuildContext ide) {
    super(ide);
  }

  @Override
  public void execute() throws MojoFailureException {
    generate(sourceDirectory, outputDirectory);
    project().addCompileSourceRoot(outputDirectory.getPath());
  }
}
