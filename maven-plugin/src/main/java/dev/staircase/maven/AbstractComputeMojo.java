package dev.staircase.maven;

import dev.staircase.cli.command.Command;
import dev.staircase.cli.command.Fork;
import dev.staircase.cli.command.Log;
import dev.staircase.cli.command.Options;
import dev.staircase.cli.files.FileErrors;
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
 * What the goals that compute share: their options, and the JVM that does the work. Maven fills in
 * the long names; read each option through {@link #typed} so that its short name counts too.
 */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class AbstractComputeMojo extends AbstractMojo {
  /** The term order, such as lex, in place of the one in the file. */
  @Parameter(property = "staircase.order")
  private @Nullable String order;

  /** QQ, GF(p) or just the prime p, in place of the field in the file. */
  @Parameter(property = "staircase.field")
  private @Nullable String field;

  /** The values of the parameters: a=1,b=0.5, or 1,0.5 in declared order. */
  @Parameter(property = "staircase.parameters")
  private @Nullable String parameters;

  /** A CSV file with a column for each parameter, and one instance a row. */
  @Parameter(property = "staircase.parametersFile")
  private @Nullable File parametersFile;

  /** The columns of that file to carry into the output: sample,note, or true for all labels. */
  @Parameter(property = "staircase.labels")
  private @Nullable String labels;

  /** How many threads a basis computation may use. */
  @Parameter(property = "staircase.threads", defaultValue = "1")
  private int threads;

  /** When to give up: 30 (seconds), 500ms, 5m or 2h. By default never. */
  @Parameter(property = "staircase.timeout")
  private @Nullable String timeout;

  /** Proves each basis over QQ, where the default may stop at very high probability. */
  @Parameter(property = "staircase.certified", defaultValue = "false")
  private boolean certified;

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

  final Options options() throws MojoFailureException {
    ShortOptions typed = typed();
    return new Options(
        typed.text("order", order),
        typed.text("field", field),
        typed.text("parameters", parameters),
        typed.file("parametersFile", parametersFile),
        typed.text("labels", labels),
        typed.number("threads", threads),
        typed.text("timeout", timeout),
        typed.flag("certified", certified));
  }

  static File required(@Nullable File input) throws MojoFailureException {
    if (input == null) {
      throw new MojoFailureException(ShortOptions.ADVICE.missingInput());
    }
    return input;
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
