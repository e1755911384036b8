package dev.staircase.benchmarks;

import dev.staircase.testing.Equations;
import dev.staircase.testing.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** msolve on one thread, at the path that {@code -Dmsolve} gives. */
public record Msolve(boolean probabilistic) implements Peer {
  private static final Pattern F4_TIME =
      Pattern.compile("(?m)^overall\\(elapsed\\) +([0-9.]+) sec");

  /** Over QQ msolve logs one prime's time alone. The whole includes writing the result. */
  private static final Pattern WHOLE_TIME = Pattern.compile("msolve overall time +([0-9.]+) sec");

  /** What msolve logged, and the result that it wrote. */
  public record Output(String log, String result) {}

  /** Runs msolve with these options, behind a prefix such as GNU time. Nothing past the limit. */
  public static Optional<Output> run(
      List<String> prefix, Equations system, long characteristic, String... options) {
    try {
      Path input =
          Files.writeString(Files.createTempFile("system", ".ms"), system.toMsolve(characteristic));
      Path output = Files.createTempFile("result", ".ms");
      try {
        List<String> command = new ArrayList<>(prefix);
        command.add(
            Objects.requireNonNull(
                System.getProperty("msolve"), "give the path of msolve as -Dmsolve"));
        command.addAll(List.of("-v", "1", "-f", input.toString(), "-o", output.toString()));
        command.addAll(List.of(options));
        Optional<String> log = Program.run(command, "", LIMIT);
        return log.isEmpty()
            ? Optional.empty()
            : Optional.of(new Output(log.get(), Files.readString(output)));
      } finally {
        Files.delete(input);
        Files.delete(output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Optional<Run> basis(Equations system, long characteristic) {
    return run(List.of(), system, characteristic, "-g", "2", "-l", probabilistic ? "44" : "2")
        .map(output -> read(output, characteristic == 0 ? WHOLE_TIME : F4_TIME));
  }

  /** The time of a basis modulo a prime, from the log. */
  static double basisSeconds(String log) {
    return seconds(log, F4_TIME);
  }

  private static double seconds(String log, Pattern ownTime) {
    return Double.parseDouble(ownTime.matcher(log).results().findFirst().orElseThrow().group(1));
  }

  private static Run read(Output output, Pattern ownTime) {
    String result = output.result();
    String polynomials = result.substring(result.indexOf('[') + 1, result.lastIndexOf(']'));
    return new Run(
        seconds(output.log(), ownTime),
        polynomials.lines().map(line -> line.replace(",", "")).toList());
  }
}
