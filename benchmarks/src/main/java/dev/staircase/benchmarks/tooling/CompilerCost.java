package dev.staircase.benchmarks.tooling;

import dev.staircase.PolynomialRing;
import dev.staircase.benchmarks.Jmh;
import dev.staircase.benchmarks.Table;
import dev.staircase.error.LimitExceededException;
import dev.staircase.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a ring adds to a compilation, and how soon input past the limits is refused. Each figure is
 * the best time of a whole fresh JVM with a heap of 256 MB. Takes a folder to work in.
 */
public final class CompilerCost {
  private static final String PROCESSOR = "dev.staircase.processor.PolynomialSystemProcessor";
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** A compiler that has code to compile pays for its own warm-up with or without a ring. */
  private static final String PROGRAM =
      """
      class Main {
        public static void main(String[] arguments) {
          var ring = dev.staircase.PolynomialRing.of(java.util.List.of("x"), "lex", "QQ");
          var generators = java.util.Arrays.stream(arguments).map(ring::parse).toList();
          for (var f : ring.groebnerBasis(generators).polynomials()) {
            System.out.println(f.degree() + ": " + f);
          }
        }
      }
      """;

  private final Path folder;

  private CompilerCost(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException {
    CompilerCost cost = new CompilerCost(Files.createDirectories(Path.of(arguments[0])));
    cost.rings();
    System.out.println();
    cost.refusals();
  }

  private void rings() throws IOException {
    Table table = new Table(List.of("", "javac, s", "with a ring", "added", "each of four more"));
    for (int variables : new int[] {3, 12}) {
      for (String rest : List.of("interface Empty {}", PROGRAM)) {
        double[] times =
            best(
                javac(rest, "compiled", "-proc:none"),
                javac(rest + rings(1, variables), "compiled", "-processor", PROCESSOR),
                javac(rest + rings(5, variables), "compiled", "-processor", PROCESSOR));
        table.add(
            variables + " variables, beside " + (rest.equals(PROGRAM) ? "a program" : "nothing"),
            times[0],
            times[1],
            times[1] - times[0],
            (times[2] - times[1]) / 4);
      }
    }
  }

  private static String rings(int count, int variables) {
    String names =
        IntStream.range(0, variables)
            .mapToObj(i -> "\"x" + i + "\"")
            .collect(Collectors.joining(","));
    return IntStream.range(0, count)
        .mapToObj(i -> annotated("Space" + i, "variables = {" + names + "}, field = \"GF(32003)\""))
        .collect(Collectors.joining());
  }

  private static String annotated(String name, String attributes) {
    return "@dev.staircase.PolynomialSystem(" + attributes + ") interface " + name + " {}\n";
  }

  private void refusals() throws IOException {
    Table table = new Table(List.of("", "parse, s", "javac, s"));
    for (String text : List.of("(x+y+z)^1000000", "9^9^9^9", "(".repeat(100_000))) {
      String source =
          annotated("Space", "variables = {\"x\", \"y\", \"z\"}, equations = \"" + text + "\"");
      table.add(
          text.length() > 20 ? text.length() + " times (" : text,
          best(
              new Run(List.of(Parse.class.getName(), text), "refused"),
              javac(source, "equations[0]", "-processor", PROCESSOR)));
    }
  }

  private Run javac(String source, String outcome, String... options) throws IOException {
    Path project = Files.createTempDirectory(folder, "project");
    Path file = Files.writeString(project.resolve("Space.java"), source);
    List<String> call = new ArrayList<>(List.of(Compile.class.getName(), "-cp", CLASS_PATH));
    call.addAll(List.of("-d", project.resolve("classes").toString(), file.toString()));
    call.addAll(List.of(options));
    return new Run(call, outcome);
  }

  /** The runs take turns, so that a change in the machine's speed hits them all. */
  private static double[] best(Run... runs) {
    double[] times = new double[runs.length];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    for (int round = 0; round < Jmh.ROUNDS; round++) {
      Arrays.setAll(times, i -> Math.min(times[i], runs[i].seconds()));
    }
    return times;
  }

  /** A main class with its arguments, and what it must print. */
  private record Run(List<String> call, String outcome) {
    double seconds() {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      List<String> command = new ArrayList<>(List.of(java, "-Xmx256m", "-cp", CLASS_PATH));
      command.addAll(call);
      long start = System.nanoTime();
      String output = Program.run(command, "", Duration.ofMinutes(1)).orElseThrow();
      if (!output.contains(outcome)) {
        throw new IllegalStateException("expected '" + outcome + "', but got: " + output);
      }
      return (System.nanoTime() - start) / 1e9;
    }
  }

  /** Runs javac, and tells the outcome in words. */
  public static final class Compile {
    private Compile() {}

    public static void main(String[] arguments) {
      int status =
          ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.out, arguments);
      System.out.println(status == 0 ? "compiled" : "failed");
    }
  }

  /** Parses its argument. */
  public static final class Parse {
    private Parse() {}

    public static void main(String[] arguments) {
      try {
        PolynomialRing.of(List.of("x", "y", "z"), "grevlex", "QQ").parse(arguments[0]);
      } catch (LimitExceededException e) {
        System.out.println("refused");
      }
    }
  }
}
