package dev.staircase.benchmarks.solver;

import dev.staircase.solver.RealSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * One pass over the first instances of a file, which is named after a problem of the literature.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls prepare.
public class LiteratureBenchmark {
  static final int INSTANCES = 300;

  @Param("p4pf.instances")
  public String file;

  private RealSolver solver;
  private List<Instance> instances;
  private double[] roots;

  /** For JMH. */
  public LiteratureBenchmark() {}

  static String problem(Path file) {
    return file.getFileName().toString().replace(".instances", "");
  }

  static RealSolver newSolver(Path file) throws ReflectiveOperationException {
    String name =
        Pattern.compile("(?:^|-)(.)")
            .matcher(problem(file))
            .replaceAll(it -> it.group(1).toUpperCase(Locale.ROOT));
    return Class.forName("literature." + name + "Solver")
        .asSubclass(RealSolver.class)
        .getConstructor()
        .newInstance();
  }

  @Setup
  public void prepare() throws IOException, ReflectiveOperationException {
    solver = newSolver(Path.of(file));
    instances = Instance.read(Path.of(file)).subList(0, INSTANCES);
    roots = new double[solver.maxSolutions() * solver.variableCount()];
  }

  @Benchmark
  public int single() {
    int total = 0;
    for (Instance instance : instances) {
      total += solver.solveInto(instance.parameters, roots);
    }
    return total;
  }
}
