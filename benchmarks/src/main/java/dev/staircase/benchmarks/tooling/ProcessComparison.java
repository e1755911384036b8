package dev.staircase.benchmarks.tooling;

import dev.staircase.benchmarks.Systems;
import dev.staircase.benchmarks.Table;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Long runs of the command as whole processes, under GNU time. It runs from the root of the
 * checkout, and takes a folder to work in. Then come the names of systems, whose bases are compared
 * with msolve's, and files to solve. {@code boolean-30} stands for 30 Boolean quadrics.
 */
public final class ProcessComparison {
  private static final String COMMAND = "cli/target/staircase/bin/staircase";
  private static final long PRIME = 1073741827;
  private static final int TURNS = Integer.getInteger("turns", 1);

  private final Path folder;
  private final Cost idle;

  private record Cost(double seconds, double megabytes) {}

  private ProcessComparison(Path folder) throws IOException {
    this.folder = folder;
    idle = least(11, COMMAND, "solve", "-e", "x = 1");
  }

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    Map<Boolean, List<String>> byKind =
        Arrays.stream(arguments)
            .skip(1)
            .collect(
                Collectors.partitioningBy(it -> it.endsWith(".poly") || it.startsWith("boolean-")));
    ProcessComparison comparison = new ProcessComparison(folder);
    comparison.bases(byKind.getOrDefault(false, List.of()));
    comparison.points(byKind.getOrDefault(true, List.of()));
  }

  private void bases(List<String> systems) throws IOException {
    if (systems.isEmpty()) {
      return;
    }
    Table table =
        new Table(
            List.of(
                "System",
                "msolve, s",
                "Ours, s",
                "Ratio",
                "Two threads / one",
                "msolve, MB",
                "Ours less idle, MB",
                "Ratio"));
    String msolve = Objects.requireNonNull(System.getProperty("msolve"), "give -Dmsolve");
    for (String name : systems) {
      Equations system = Systems.named(name, "QQ");
      String input =
          Files.writeString(folder.resolve(name + ".ms"), system.toMsolve(PRIME)).toString();
      Path ours = folder.resolve("ours.txt");
      Path both = folder.resolve("both.txt");
      Path theirs = folder.resolve("theirs.txt");
      Cost peer = least(TURNS, msolve, "-g", "2", "-l", "44", "-f", input, "-o", theirs.toString());
      Cost one = least(TURNS, COMMAND, "basis", "--probabilistic", input, "-o", ours.toString());
      Cost two =
          least(
              TURNS,
              COMMAND,
              "basis",
              "--probabilistic",
              "--threads=2",
              input,
              "-o",
              both.toString());
      if (Files.mismatch(ours, both) >= 0 || !areEqual(ours, theirs)) {
        throw new IllegalStateException("the bases of " + name + " differ");
      }
      double held = one.megabytes - idle.megabytes;
      table.add(
          name,
          peer.seconds,
          one.seconds,
          one.seconds / peer.seconds,
          two.seconds / one.seconds,
          peer.megabytes,
          held,
          held / peer.megabytes);
    }
    table.printGeometricMeans();
  }

  /** As text, which is too long to parse quickly. msolve writes the factor 1 and the exponent 1. */
  private static boolean areEqual(Path ours, Path theirs) throws IOException {
    String listed = Files.readString(theirs);
    return listed
        .substring(listed.indexOf('[') + 1, listed.lastIndexOf(']'))
        .replaceAll("\\^1(?!\\d)|(?<![\\w^])1\\*|,", "")
        .strip()
        .equals(Files.readString(ours).replace(" ", "").strip());
  }

  private void points(List<String> names) throws IOException {
    if (names.isEmpty()) {
      return;
    }
    Table table = new Table(List.of("System", "Seconds", "In start-ups"));
    for (String name : names) {
      Path file = name.endsWith(".poly") ? Path.of(name) : booleanQuadrics(name);
      Cost cost =
          least(
              TURNS,
              COMMAND,
              "solve",
              file.toString(),
              "-o",
              folder.resolve("points.csv").toString());
      table.add(String.valueOf(file.getFileName()), cost.seconds, cost.seconds / idle.seconds);
    }
  }

  /** As many equations as unknowns, which all vanish where every unknown is 1. */
  private Path booleanQuadrics(String name) throws IOException {
    int count = Integer.parseInt(name.substring(name.indexOf('-') + 1));
    Random random = new Random(1);
    List<String> equations = new ArrayList<>();
    while (equations.size() < count) {
      List<String> terms = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        for (int j = i; j < count; j++) {
          if (random.nextBoolean()) {
            terms.add(i == j ? "x" + i : "x" + i + "*x" + j);
          }
        }
      }
      equations.add(String.join(" + ", terms) + " = " + terms.size() % 2);
    }
    return Files.writeString(
        folder.resolve(name + ".poly"),
        "variables: %s\nfield: GF(2)\nequations:\n%s\n"
            .formatted(
                IntStream.range(0, count).mapToObj(i -> "x" + i).collect(Collectors.joining(", ")),
                String.join(",\n", equations)));
  }

  private Cost least(int turns, String... command) throws IOException {
    Path report = folder.resolve("peak.txt");
    List<String> timed = new ArrayList<>(List.of("time", "-f", "%M", "-o", report.toString()));
    timed.addAll(List.of(command));
    Cost least = new Cost(Double.MAX_VALUE, 0);
    for (int turn = 0; turn < turns; turn++) {
      long start = System.nanoTime();
      if (Program.run(timed, "", Duration.ofMinutes(10)).isEmpty()) {
        throw new IllegalStateException(timed + " did not finish");
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (seconds < least.seconds) {
        least = new Cost(seconds, Double.parseDouble(Files.readString(report).strip()) / 1000);
      }
    }
    return least;
  }
}
