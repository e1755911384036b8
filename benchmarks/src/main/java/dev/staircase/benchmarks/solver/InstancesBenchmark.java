package dev.staircase.benchmarks.solver;

import dev.staircase.compiler.Model;
import dev.staircase.solver.RealSolver;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One pass over the first instances of a file, which is named after one of our problems. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls prepare.
public class InstancesBenchmark {
  static final int INSTANCES = 300;

  @Param("p4pf.instances")
  public String file;

  /** Whether the solver is made at run time, and not generated. */
  @Param("false")
  public boolean atRunTime;

  private RealSolver solver;
  private double[][] rows;
  private double[][] rootRows;
  private final int[] counts = new int[INSTANCES];
  private double[] roots;

  /** For JMH. */
  public InstancesBenchmark() {}

  static String problem(Path file) {
    return file.getFileName().toString().replace(".instances", "");
  }

  private static String folder(Path file) {
    return Stream.of("literature", "solvers", "models")
        .filter(
            it ->
                InstancesBenchmark.class.getResource("/" + it + "/" + problem(file) + ".poly")
                    != null)
        .findFirst()
        .orElseThrow();
  }

  static RealSolver atRunTime(Path file) throws IOException {
    String path = "/" + folder(file) + "/" + problem(file) + ".poly";
    try (InputStream in =
        Objects.requireNonNull(InstancesBenchmark.class.getResourceAsStream(path))) {
      return Model.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)).solver();
    }
  }

  static RealSolver newSolver(Path file) throws ReflectiveOperationException {
    String name =
        Pattern.compile("(?:^|-)(.)")
            .matcher(problem(file))
            .replaceAll(it -> it.group(1).toUpperCase(Locale.ROOT));
    return Class.forName(folder(file) + "." + name + "Solver")
        .asSubclass(RealSolver.class)
        .getConstructor()
        .newInstance();
  }

  @Setup
  public void prepare() throws IOException, ReflectiveOperationException {
    solver = atRunTime ? atRunTime(Path.of(file)) : newSolver(Path.of(file));
    rows =
        Instance.read(Path.of(file)).subList(0, INSTANCES).stream()
            .map(it -> it.parameters)
            .toArray(double[][]::new);
    roots = new double[solver.maxSolutions() * solver.variableCount()];
    rootRows = new double[INSTANCES][roots.length];
  }

  @Benchmark
  public int[] batch() {
    solver.solveBatch(rows, rootRows, counts);
    return counts;
  }

  @Benchmark
  public int single() {
    int total = 0;
    for (double[] row : rows) {
      total += solver.solveInto(row, roots);
    }
    return total;
  }
}
