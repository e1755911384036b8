package dev.staircase.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The computer algebra system Singular, as an oracle and as a peer. */
public final class Singular {
  private static final List<String> COMMAND =
      List.of("Singular", "-q", "-t", "--no-rc", "--no-warn", "--ticks-per-sec=1000");

  private Singular() {}

  /** The lines that the script prints. Skips the calling test when Singular is not installed. */
  public static List<String> run(String script) {
    return run(script, Duration.ofMinutes(5))
        .orElseThrow(() -> new IllegalStateException("Singular ran out of time"));
  }

  /** Likewise, or nothing past the limit. {@code rtimer} counts milliseconds. */
  public static Optional<List<String>> run(String script, Duration limit) {
    return Optional.of(watch(script, limit))
        .filter(Program.Output::finished)
        .map(output -> withoutErrors(output.text()));
  }

  /** The whole lines that the script has printed by the limit. */
  public static List<String> linesWithin(String script, Duration limit) {
    String text = watch(script, limit).text();
    return withoutErrors(text.substring(0, text.lastIndexOf('\n') + 1));
  }

  private static Program.Output watch(String script, Duration limit) {
    assumeTrue(Program.isOnPath("Singular"), "Singular is not installed");
    return Program.watch(COMMAND, script + "\nquit;\n", limit);
  }

  private static List<String> withoutErrors(String output) {
    if (output.lines().anyMatch(line -> line.startsWith("   ? "))) {
      throw new IllegalStateException("Singular failed:\n" + output);
    }
    return output.lines().toList();
  }
}
