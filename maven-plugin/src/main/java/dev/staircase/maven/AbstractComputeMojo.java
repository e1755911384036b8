package dev.staircase.maven;

import dev.staircase.cli.command.Command;
import dev.staircase.cli.command.Fork;
import dev.staircase.cli.command.Options;
import dev.staircase.cli.files.FileErrors;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What the goals that compute share: their options, and the JVM that does the work. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class AbstractComputeMojo extends AbstractMojo {
  /** The term order, such as lex, in place of the one in the file. */
  @Parameter(property = "order")
  private @Nullable String order;

  /** QQ, GF(p) or just the prime p, in place of the field in the file. */
  @Parameter(property = "field")
  private @Nullable String field;

  /** The values of the parameters: a=1,b=0.5, or 1,0.5 in declared order. */
  @Parameter(property = "parameters")
  private @Nullable String parameters;

  /** A CSV file with a column for each parameter, and one instance a row. */
  @Parameter(property = "parametersFile")
  private @Nullable File parametersFile;

  /** How many threads a basis computation may use. */
  @Parameter(property = "threads", defaultValue = "1")
  private int threads;

  /** When to give up: 30 (seconds), 500ms, 5m or 2h. By default never. */
  @Parameter(property = "timeout")
  private @Nullable String timeout;

  /** Proves each basis over QQ, where the default may stop at very high probability. */
  @Parameter(property = "certified", defaultValue = "false")
  private boolean certified;

  /** Options for the JVM that computes, such as -Xmx16g. */
  @Parameter(property = "jvmOptions")
  private @Nullable String jvmOptions;

  @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
  private PluginDescriptor plugin;

  final Options options() {
    return new Options(order, field, parameters, parametersFile, threads, timeout, certified);
  }

  static File required(@Nullable File input) throws MojoFailureException {
    if (input == null) {
      throw new MojoFailureException("name a .poly or .ms file, as in -Dinput=system.poly");
    }
    return input;
  }

  final void run(Command command) throws MojoFailureException {
    List<String> classPath =
        plugin.getArtifacts().stream().map(artifact -> artifact.getFile().getPath()).toList();
    List<String> jvm =
        jvmOptions == null || jvmOptions.isBlank()
            ? List.of()
            : List.of(jvmOptions.strip().split("\\s+"));
    Optional<String> failure;
    try {
      failure = Fork.run(command, classPath, jvm, System.out, getLog()::info);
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
