package dev.staircase.maven;

import dev.staircase.cli.command.Command;
import dev.staircase.cli.command.Fork;
import dev.staircase.cli.command.Log;
import dev.staircase.cli.command.SystemSource;
import dev.staircase.cli.files.FileErrors;
import dev.staircase.compiler.formats.ChainChoice;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * What the goals that run a command share: its input, and the JVM that does the work. Maven fills
 * in the long names; read each option through {@link #typed} so that its short name counts too.
 */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class AbstractForkMojo extends AbstractMojo {
  /**
   * In a URDF file, the link that is to reach the target. By default the end of the longest chain.
   */
  @Parameter(property = "staircase.tip")
  private @Nullable String tip;

  /** In a URDF file, the joints that are parameters, between commas. */
  @Parameter(property = "staircase.known")
  private @Nullable String known;

  /** Options for the JVM that computes, such as -Xmx16g. */
  @Parameter(property = "staircase.jvmOptions")
  private @Nullable String jvmOptions;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  final MavenSession session() {
    return session;
  }

  final MojoExecution execution() {
    return execution;
  }

  final ShortOptions typed() {
    return new ShortOptions(session, execution, getLog());
  }

  final ChainChoice chain() throws MojoFailureException {
    return typed().chain(tip, known);
  }

  final SystemSource.InFile source(@Nullable File input) throws MojoFailureException {
    File file = typed().file("input", input);
    if (file == null) {
      throw new MojoFailureException(ShortOptions.ADVICE.missingInput());
    }
    return new SystemSource.InFile(file, chain());
  }

  final void run(Command command) throws MojoFailureException {
    List<String> classPath =
        execution.getMojoDescriptor().getPluginDescriptor().getArtifacts().stream()
            .map(artifact -> artifact.getFile().getPath())
            .toList();
    String jvm = Objects.requireNonNullElse(typed().text("jvmOptions", jvmOptions), "");
    Terminal terminal = Terminal.of(session);
    Log log = new Log(getLog()::info, terminal::warn);
    Optional<String> failure;
    try {
      failure = Fork.run(command, classPath, jvm, terminal.out(), log, ShortOptions.ADVICE);
    } catch (IOException e) {
      throw new MojoFailureException(FileErrors.describe(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MojoFailureException("interrupted", e);
    }
    if (failure.isPresent()) {
      throw new MojoFailureException("\n" + failure.get() + "\n");
    }
  }
}
