package dev.staircase.maven;

import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Generates classes that only the tests of a project see. */
@Mojo(
    name = "generate-test",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateTestMojo extends AbstractGenerateMojo {
  /** The system files. The folders below it are the packages of the generated classes. */
  @Parameter(defaultValue = "${project.basedir}/src/test/staircase")
  private File sourceDirectory;

  /** Where the Java sources go. */
  @Parameter(defaultValue = "${project.build.directory}/generated-test-sources/staircase")
  private File outputDirectory;

  @Inject
  public GenerateTestMojo(BuildContext ide) {
    super(ide);
  }

  @Override
  public void execute() throws MojoFailureException {
    generate(sourceDirectory, outputDirectory);
    project().addTestCompileSourceRoot(outputDirectory.getPath());
  }
}
