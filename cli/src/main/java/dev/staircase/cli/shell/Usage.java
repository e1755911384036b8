package dev.staircase.cli.shell;

import java.io.File;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The options and the help of one command. They are declared by calls, because reading picocli's
 * annotations takes longer than solving a small system.
 */
final class Usage {
  private final CommandSpec spec = CommandSpec.create();

  Usage(String name, String description, String... examples) {
    spec.name(name)
        .usageMessage()
        .description(description)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .longOptionsMaxWidth(26)
        .footerHeading("%nExamples:%n")
        .footer(Arrays.stream(examples).map(it -> "  staircase " + it).toArray(String[]::new));
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
  }

  /** What the user gave for one option, once the command line is parsed. */
  record Given<T>(ArgSpec argument, Class<T> type) {
    @Nullable T orNull() {
      return type.cast(argument.getValue());
    }

    T or(T fallback) {
      return Objects.requireNonNullElse(orNull(), fallback);
    }
  }

  CommandSpec spec() {
    return spec;
  }

  /** The names are separated by spaces. */
  <T> Given<T> option(String names, String label, Class<T> type, String description) {
    OptionSpec option =
        OptionSpec.builder(names.split(" ", -1))
            .paramLabel(label)
            .type(type)
            .description(description)
            .build();
    spec.addOption(option);
    return new Given<>(option, type);
  }

  /** One that may be given again, or hold several values between commas. */
  Given<String[]> list(String name, String label, String description) {
    OptionSpec option =
        OptionSpec.builder(name)
            .paramLabel(label)
            .type(String[].class)
            .splitRegex(",")
            .hideParamSyntax(true)
            .description(description)
            .build();
    spec.addOption(option);
    return new Given<>(option, String[].class);
  }

  Given<Boolean> flag(String names, String description) {
    return option(names, "", Boolean.class, description);
  }

  Given<File> path(String label, String description) {
    PositionalParamSpec path =
        PositionalParamSpec.builder()
            .index("0")
            .arity("0..1")
            .paramLabel(label)
            .type(File.class)
            .description(description)
            .build();
    spec.addPositional(path);
    return new Given<>(path, File.class);
  }
}
