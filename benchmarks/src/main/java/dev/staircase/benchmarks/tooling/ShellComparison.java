package dev.staircase.benchmarks.tooling;

import dev.staircase.PolynomialRing;
import dev.staircase.benchmarks.Systems;
import dev.staircase.benchmarks.Table;
import dev.staircase.solver.RealSolver;
import dev.staircase.testing.Program;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import solvers.RelativePose5ptSolver;

/**
 * The command as a whole process: beside a JVM that does nothing, beside msolve, and beside a
 * generated solver. Takes a folder to work in, and runs from the root of the checkout.
 */
public final class ShellComparison {
  private static final String COMMAND = "cli/target/staircase/bin/staircase";
  private static final String POSE =
      "testing/support/src/main/resources/solvers/relative-pose-5pt.poly";
  private static final int DISTINCT_ROWS = 50_000;
  private static final int COPIES = 20;
  private static final int BATCH = 500;

  private final Path folder;
  private final Table table = new Table(List.of("", "ours, s", "peer, s", "ratio"));

  private ShellComparison(Path folder) {
    this.folder = folder;
  }

  /** The program that does nothing. */
  public static final class Idle {
    private Idle() {}

    public static void main(String[] arguments) {}
  }

  public static void main(String[] arguments) throws IOException {
    ShellComparison comparison =
        new ShellComparison(Files.createDirectories(Path.of(arguments[0])));
    comparison.start();
    comparison.basis();
    comparison.longTable();
  }

  private void start() throws IOException {
    // In a folder of its own, since opening this jar would slow the idle JVM.
    String name = Idle.class.getName().replace('.', '/') + ".class";
    Files.createDirectories(Objects.requireNonNull(folder.resolve(name).getParent()));
    try (InputStream idle = Objects.requireNonNull(Idle.class.getResourceAsStream("/" + name))) {
      Files.write(folder.resolve(name), idle.readAllBytes());
    }
    double[] times =
        medians(
            21,
            process(COMMAND, "solve", "-e", "x^2 + y^2 = 25, x - y = 1"),
            process("java", "-cp", folder.toString(), Idle.class.getName()));
    add("two equations, beside an idle JVM", times[0], times[1]);
  }

  private void basis() throws IOException {
    Path system =
        Files.writeString(
            folder.resolve("cyclic-8.ms"), Systems.named("cyclic-8", "QQ").toMsolve(1073741827));
    Path ours = folder.resolve("ours.txt");
    Path theirs = folder.resolve("theirs.txt");
    String msolve = Objects.requireNonNull(System.getProperty("msolve"), "give -Dmsolve");
    double[] times =
        medians(
            7,
            process(COMMAND, "basis", system.toString(), "-o", ours.toString()),
            process(msolve, "-g", "2", "-f", system.toString(), "-o", theirs.toString()));
    String listed = Files.readString(theirs);
    String basis = listed.substring(listed.indexOf('[') + 1, listed.lastIndexOf(']'));
    var ring =
        PolynomialRing.of(Systems.named("cyclic-8", "QQ").variables(), "grevlex", "GF(1073741827)");
    if (!ring.parseAll(Files.readAllLines(ours))
        .equals(ring.parseAll(List.of(basis.split(",", -1))))) {
      throw new IllegalStateException("the bases differ");
    }
    add("cyclic 8, beside msolve", times[0], times[1]);
  }

  private void longTable() throws IOException {
    RealSolver solver = new RelativePose5ptSolver();
    Random random = new Random(1);
    double[][] rows = new double[DISTINCT_ROWS][solver.parameterCount()];
    for (double[] row : rows) {
      Arrays.setAll(row, i -> random.nextGaussian() / 3);
    }
    long[] lines = {0};
    double[] times =
        medians(
            3,
            solving(rows, 2),
            solving(rows, COPIES),
            () -> seconds(() -> lines[0] = singly(solver, rows)),
            () -> seconds(() -> batched(solver, rows)));
    try (Stream<String> output = Files.lines(folder.resolve("roots.csv"))) {
      if (output.count() != 1 + lines[0]) {
        throw new IllegalStateException("the numbers of roots differ");
      }
    }
    double marginal = (times[1] - times[0]) * COPIES / (COPIES - 2);
    add("a million poses, beside single calls", times[1], times[2]);
    add("the same beside batches", times[1], times[3]);
    add("a million further poses, beside batches", marginal, times[3]);
  }

  /** The command in a heap of 256 MB, on a table with so many copies of the rows. */
  private DoubleSupplier solving(double[][] rows, int copies) throws IOException {
    Path file = folder.resolve(copies + ".csv");
    String text =
        Arrays.stream(rows)
            .map(
                row ->
                    Arrays.stream(row)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(",", "", "\n")))
            .collect(Collectors.joining());
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int copy = 0; copy < copies; copy++) {
        out.write(text);
      }
    }
    return process(
        "env",
        "STAIRCASE_OPTS=-Xmx256m",
        COMMAND,
        "solve",
        POSE,
        "--numeric",
        "--parameters-file",
        file.toString(),
        "-o",
        folder.resolve("roots.csv").toString());
  }

  /** Returns how many lines the roots would take. */
  private static long singly(RealSolver solver, double[][] rows) {
    double[] roots = new double[solver.maxSolutions() * solver.variableCount()];
    long lines = 0;
    for (int i = 0; i < COPIES * rows.length; i++) {
      lines += Math.max(1, solver.solveInto(rows[i % rows.length], roots));
    }
    return lines;
  }

  private static void batched(RealSolver solver, double[][] rows) {
    double[][] roots = new double[BATCH][solver.maxSolutions() * solver.variableCount()];
    int[] counts = new int[BATCH];
    for (int i = 0; i < COPIES * rows.length; i += BATCH) {
      solver.solveBatch(
          Arrays.copyOfRange(rows, i % rows.length, i % rows.length + BATCH), roots, counts);
    }
  }

  private void add(String name, double ours, double peer) {
    table.add(name, ours, peer, ours / peer);
  }

  private static DoubleSupplier process(String... command) {
    return () ->
        seconds(
            () -> {
              if (Program.run(List.of(command), "", Duration.ofMinutes(5)).isEmpty()) {
                throw new IllegalStateException(List.of(command) + " did not finish");
              }
            });
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** The sides take turns, so that a drift of the machine meets all. */
  private static double[] medians(int turns, DoubleSupplier... sides) {
    double[][] times = new double[sides.length][turns];
    for (int turn = 0; turn < turns; turn++) {
      for (int side = 0; side < sides.length; side++) {
        times[side][turn] = sides[side].getAsDouble();
      }
    }
    return Arrays.stream(times)
        .mapToDouble(it -> Arrays.stream(it).sorted().toArray()[turns / 2])
        .toArray();
  }
}
