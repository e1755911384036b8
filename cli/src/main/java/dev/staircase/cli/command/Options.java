package dev.staircase.cli.command;

import dev.staircase.GroebnerOptions;
import dev.staircase.cli.files.FileErrors;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.processor.formats.SystemFile;
import dev.staircase.processor.system.Key;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.processor.system.SystemText;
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

/**
 * The options that all computing commands take, as the user typed them.
 *
 * @param labels headings of the table's columns, separated by commas, or "true" for all labels
 */
public record Options(
    @Nullable String order,
    @Nullable String field,
    @Nullable String parameters,
    @Nullable File parametersFile,
    @Nullable String labels,
    int threads,
    @Nullable String timeout,
    boolean certified)
    implements Serializable {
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
    return text(input, false).check();
  }

  /** Likewise, with I as the imaginary unit unless the file declares that name. */
  SystemDefinition readComplex(File input) throws IOException {
    return text(input, true).checkComplex();
  }

  SystemText text(File input, boolean complex) throws IOException {
    if (input.isDirectory()) {
      throw new InvalidArgumentException(input + " is a folder; name a .poly or .ms file");
    }
    SystemText text = SystemFile.load(input.toPath(), complex);
    text = order == null ? text : text.with(Key.ORDER, order);
    return field == null ? text : text.with(Key.FIELD, field);
  }

  public boolean hasValues() {
    return parameters != null || parametersFile != null;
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
  public void withinTimeout(Console console, Work work) throws IOException {
    GroebnerOptions limits = GroebnerOptions.defaults();
    try {
      (timeout == null ? limits : limits.withTimeout(duration(timeout, console.advice())))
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

  private static Duration duration(String text, Advice advice) {
    Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!time.matches()) {
      throw new InvalidArgumentException(
          advice.badValue("timeout", "a time such as 30, 500ms, 5m or 2h", text));
    }
    int unit = Objects.requireNonNull(MILLISECONDS.get(time.group(2)));
    return Duration.ofMillis(Math.round(Double.parseDouble(time.group(1)) * unit));
  }
}
