package dev.staircase.cli.command;

import dev.staircase.GroebnerOptions;
import dev.staircase.cli.files.FileErrors;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import dev.staircase.processor.formats.SystemFile;
import dev.staircase.processor.system.Key;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.processor.system.SystemText;
import dev.staircase.text.Spelling;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The options that all computing goals take, as the user typed them. */
public record Options(
    @Nullable String order,
    @Nullable String field,
    @Nullable String parameters,
    @Nullable File parametersFile,
    int threads,
    @Nullable String timeout,
    boolean certified)
    implements Serializable {
  static final String UNPROVEN = "The result is right with high probability; -Dcertified proves it";

  private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) *(ms|s|min|m|h|)");
  private static final Map<String, Integer> MILLISECONDS =
      Map.of("ms", 1, "s", 1000, "", 1000, "m", 60_000, "min", 60_000, "h", 3_600_000);

  /** Work that reads or writes files. */
  @FunctionalInterface
  public interface Work {
    void run() throws IOException;
  }

  /** The system in a file, in the order and field that were asked for. */
  public SystemDefinition read(File input) throws IOException {
    if (input.isDirectory()) {
      throw new InvalidArgumentException(input + " is a folder; name a .poly or .ms file");
    }
    SystemText text = SystemFile.load(input.toPath());
    text = order == null ? text : text.with(Key.ORDER, order);
    text = field == null ? text : text.with(Key.FIELD, field);
    return text.check();
  }

  public boolean hasValues() {
    return parameters != null || parametersFile != null;
  }

  /** The values of the parameters, a list an instance. Without parameters there is one instance. */
  public List<List<Rational>> instances(SystemDefinition system) throws IOException {
    List<String> names = system.parameters();
    if (names.isEmpty()) {
      if (hasValues()) {
        throw new InvalidArgumentException("values were given, but the system has no parameters");
      }
      return List.of(List.of());
    }
    if (parameters != null && parametersFile == null) {
      return List.of(ParameterList.parse(parameters, names));
    }
    if (parametersFile != null && parameters == null) {
      return ParameterTable.read(parametersFile.toPath(), names);
    }
    throw new InvalidArgumentException(
        "the system has the parameters %s; give their values either as -Dparameters=%s=1,... or in -DparametersFile=values.csv"
            .formatted(String.join(", ", names), names.get(0)));
  }

  /** Refuses an output that would replace one of the inputs. */
  public void checkOutput(File input, @Nullable File output) throws IOException {
    for (File source : parametersFile == null ? List.of(input) : List.of(input, parametersFile)) {
      if (output != null && output.exists() && Files.isSameFile(source.toPath(), output.toPath())) {
        throw new InvalidArgumentException("the output would replace the input " + source);
      }
    }
  }

  public GroebnerOptions engine(Console console) {
    return GroebnerOptions.defaults()
        .withThreads(threads)
        .withCertification(certified)
        .withListener(console::progress);
  }

  /** Runs all of the work under the one timeout. */
  public void withinTimeout(Work work) throws IOException {
    GroebnerOptions limits = GroebnerOptions.defaults();
    try {
      (timeout == null ? limits : limits.withTimeout(duration(timeout)))
          .run(
              () -> {
                try {
                  work.run();
                  return true;
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
    } catch (UncheckedIOException e) {
      throw new IOException(FileErrors.describe(Objects.requireNonNull(e.getCause())), e);
    }
  }

  private static Duration duration(String text) {
    Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!time.matches()) {
      throw new InvalidArgumentException(
          "timeout: expected a time such as 30, 500ms, 5m or 2h, found " + Spelling.quote(text));
    }
    int unit = Objects.requireNonNull(MILLISECONDS.get(time.group(2)));
    return Duration.ofMillis(Math.round(Double.parseDouble(time.group(1)) * unit));
  }
}
