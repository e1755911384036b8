package dev.staircase.compiler.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.compiler.Model;
import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The best value comes first, exactly and in double, wherever it lies. */
class LeastValueTest {
  /** Each has five instances. The property gives more. */
  private static final int PROBLEMS = Integer.getInteger("problems", 6);

  static Stream<String> bothWaysGiveTheKnownPoints() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(LeastValueTest.class.getResourceAsStream("least.txt"))) {
      return new String(in.readAllBytes(), UTF_8).lines().filter(it -> !it.startsWith("#"));
    }
  }

  @ParameterizedTest
  @MethodSource
  void bothWaysGiveTheKnownPoints(String line) {
    String[] parts = line.split(" @| [-~=]{2}>", -1);
    SystemDefinition system = SystemFile.parse("a.poly", parts[0].replace(" ; ", "\n"));
    double[] parameters = Solving.numbers(parts[1]);
    double[] expected = Solving.numbers(parts[2]);
    Model model = Model.of(system);
    RealSolver solver = model.solver();
    for (double[] points :
        List.of(Solving.exactly(system, parameters), Solving.roots(solver, parameters))) {
      if (line.contains("-->")) {
        assertThat(points).containsExactly(expected, within(1e-12));
        assertThat(solver.status()).isEqualTo(SolverStatus.SOLVED);
      } else if (line.contains("~~>")) {
        assertThat(points).startsWith(expected, within(1e-12));
      } else {
        double[] first = Arrays.copyOf(points, solver.variableCount());
        assertThat(points).isNotEmpty();
        assertThat(Math.pow(model.objective(parameters, first) - expected[0], 2)).isLessThan(1e-14);
        assertThat(solver.status()).isEqualTo(SolverStatus.DEGENERATE);
      }
    }
  }

  static IntStream noPointOfADenseSearchBeatsTheFirst() {
    return IntStream.range(0, PROBLEMS);
  }

  @ParameterizedTest
  @MethodSource
  void noPointOfADenseSearchBeatsTheFirst(int seed) {
    BoundedProblem problem = new BoundedProblem(seed);
    SystemDefinition system = SystemFile.parse("a.poly", problem.text());
    RealSolver solver = Solving.solver(system);
    for (int instance = 0; instance < 5; instance++) {
      double[] parameters = problem.nextParameters();
      double least = problem.denseSearch(parameters);
      double[] exact = Solving.exactly(system, parameters);
      double[] rounded = Solving.roots(solver, parameters);
      for (double[] points :
          solver.status() == SolverStatus.SOLVED ? List.of(exact, rounded) : List.of(exact)) {
        assertThat(
                points.length == 0
                    ? Double.POSITIVE_INFINITY
                    : problem.cost(parameters, points, 1e-9))
            .as("%s%nat %s", problem.text(), Arrays.toString(parameters))
            .isLessThanOrEqualTo(least + 1e-7);
      }
    }
  }
}
