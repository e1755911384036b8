package dev.staircase.testing;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Runs an external program under a time limit. */
public final class Program {
  private Program() {}

  public static boolean isOnPath(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
  }

  /** What a command has printed, and whether it ended within its time. */
  public record Output(String text, boolean finished) {}

  /** What the command prints for this standard input, or nothing if it ran out of time. */
  public static Optional<String> run(List<String> command, String input, Duration limit) {
    return Optional.of(watch(command, input, limit)).filter(Output::finished).map(Output::text);
  }

  /** What the command prints until it ends or runs out of time. */
  public static Output watch(List<String> command, String input, Duration limit) {
    try {
      Path in = Files.writeString(Files.createTempFile("staircase", ".in"), input);
      Path out = Files.createTempFile("staircase", ".out");
      try {
        Process process =
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .start();
        boolean finished = finishes(process, limit, out);
        return new Output(Files.readString(out), finished);
      } finally {
        Files.delete(in);
        Files.delete(out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean finishes(Process process, Duration limit, Path out) throws IOException {
    try {
      boolean finished = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
      if (finished && process.exitValue() != 0) {
        throw new IOException("exit status " + process.exitValue() + ": " + Files.readString(out));
      }
      return finished;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
