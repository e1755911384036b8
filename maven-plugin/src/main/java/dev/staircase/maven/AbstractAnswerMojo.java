package dev.staircase.maven;

import dev.staircase.cli.command.AlgebraCommand;
import dev.staircase.cli.command.Format;
import dev.staircase.cli.command.SystemSource;
import java.io.File;
import java.util.Arrays;
import java.util.Objects;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The goals that read one system and print one answer. */
abstract class AbstractAnswerMojo extends AbstractComputeMojo {
  /** The .poly, .ms or .urdf file. */
  @Parameter(property = "staircase.input")
  private @Nullable File input;

  /** The file to write, whole or not at all. By default standard output. */
  @Parameter(property = "staircase.output")
  private @Nullable File output;

  /** How the answer is written: csv, which is plain text for polynomials, json or latex. */
  @Parameter(property = "staircase.format")
  private @Nullable String format;

  final Format format() throws MojoFailureException {
    String name = Objects.requireNonNullElse(typed().text("format", format), "csv");
    return Arrays.stream(Format.values())
        .filter(it -> it.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new MojoFailureException(
                    ShortOptions.ADVICE.badValue("format", "csv, json or latex", name)));
  }

  final SystemSource source() throws MojoFailureException {
    return source(input);
  }

  final @Nullable File output() throws MojoFailureException {
    return typed().file("output", output);
  }

  final void ask(AlgebraCommand.Query query) throws MojoFailureException {
    run(new AlgebraCommand(source(), output(), options(), format(), query));
  }
}
