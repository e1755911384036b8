package dev.staircase.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.compiler.Model.Symbol;
import dev.staircase.error.ComputationInterruptedException;
import dev.staircase.error.DeclarationException;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.TimeLimitException;
import dev.staircase.solver.RealSolver;
import dev.staircase.testing.Program;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The door at run time. */
class ModelTest {
  private static final String CIRCLES =
      "variables: x, y\nparameters: a, b, r, s\nequations: x^2 + y^2 = r^2, (x - a)^2 + (y - b)^2 = s^2";

  /** With thousands of complex solutions, it takes far longer than any test waits. */
  private static final String LONG =
      "variables: vector(9) x\nequations: x[i]^3 + dot(x, x)*x[0] + sum((i + 2*j)*x[j]*x[8 - j] + j*x[j] for j in 0..8) = i + 1 for i in 0..8";

  private static double[] roots(RealSolver solver, double... parameters) {
    double[] roots = new double[solver.maxSolutions() * solver.variableCount()];
    return Arrays.copyOf(roots, solver.solveInto(parameters, roots) * solver.variableCount());
  }

  @Test
  void plainPolynomialsHaveRealAndComplexRoots() {
    RealSolver solver = Model.parse("\uFEFF" + CIRCLES.replace("\n", "\r\n")).solver();
    assertThat(roots(solver, 1, 7, 5, 5))
        .containsExactly(new double[] {-3, 4, 4, 3}, within(1e-13));
    double[] complex = new double[8];
    assertThat(solver.solveComplexInto(new double[] {10, 0, 3, 3}, complex)).isEqualTo(2);
    assertThat(complex).containsExactly(new double[] {5, 0, 0, -4, 5, 0, 0, 4}, within(1e-13));
  }

  @Test
  void itTellsTheNamesAndShapesOfItsValues() {
    Model model =
        Model.parse(
            "variables: rotation(2) R, k\nparameters: vector(2) p, matrix(1,2) q\nequations: k*R*p = q'\nwhere: k > 0");
    assertThat(model.unknowns())
        .containsExactly(
            new Symbol("R", List.of(2, 2), true, false, 0),
            new Symbol("k", List.of(), false, false, 4));
    assertThat(model.parameters())
        .containsExactly(
            new Symbol("p", List.of(2), false, false, 0),
            new Symbol("q", List.of(1, 2), false, false, 2));
    assertThat(model.unknowns()).map(Symbol::size).containsExactly(4, 1);
    assertThat(model.unknownNames()).containsExactly("R[0,0]", "R[0,1]", "R[1,0]", "R[1,1]", "k");
    assertThat(model.parameterNames()).containsExactly("p[0]", "p[1]", "q[0,0]", "q[0,1]");
    assertThat(roots(model.solver(), 1, 0, 3, 4))
        .containsExactly(new double[] {0.6, -0.8, 0.8, 0.6, 5}, within(1e-13));
  }

  @Test
  void withoutParametersEvenATangencyIsSolved() {
    RealSolver solver =
        Model.parse("variables: x, y\nequations: x^2 + y^2 = 1, (x - 3)^2 + y^2 = 4").solver();
    assertThat(roots(solver)).containsExactly(1, 0);
    assertThat(solver.residual(new double[0], new double[] {1, 0})).isZero();
    assertThat(solver.residual(new double[0], new double[] {1, 1})).isGreaterThan(0.01);
    int[] counts = new int[2];
    solver.solveBatch(new double[2][0], new double[2][2], counts);
    assertThat(counts).containsExactly(1, 1);
    assertThatThrownBy(() -> roots(solver, 1)).isInstanceOf(InvalidArgumentException.class);
  }

  @Test
  void theLeastValueComesFirstWithItsObjective() {
    Model model = Model.parse("variables: x\nparameters: a\nminimize: x^3 - 3*a^2*x");
    assertThat(roots(model.solver(), 2)).containsExactly(new double[] {2, -2}, within(1e-13));
    assertThat(model.objective(new double[] {2}, new double[] {2})).isEqualTo(-16);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "variables: x ; parameters: a ; equations: x^2 = b | text:3:18: unknown name 'b'",
        "variables: x, y ; parameters: a ; equations: x*y = a | text:3: the system has infinitely many",
        "variables: x, y ; equations: x*y = 1 | text:2: the model has infinitely many",
        "variables: x ; parameters: a ; equations: exp(x) = a | text:3:12: exp of an unknown",
        "variables: x ; field: GF(7) ; equations: x = 1 | text:3: a solver in double needs the field QQ",
        "variables: x | text:1: there is nothing to solve",
        "variables: x ; equations: x = 1e400 | text:2: a solution is outside the range of double",
        "variables: x, y ; parameters: a ; maxTemplateSize: 5 ; equations: x^3 + y = a, y^3 + x = 1 | text:4: the search for a template needs"
      })
  void anErrorNamesItsPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> Model.parse(text.replace(" ; ", "\n")).solver())
        .isInstanceOf(DeclarationException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aFileIsReadInAnyFormatAndNamedInErrors(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("line.ms");
    assertThatThrownBy(() -> Model.read(file))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessage(file + ": there is no such file");
    Files.writeString(file, "x,y\n0\nx+y-3,\nx-y-1\n");
    assertThat(roots(Model.read(file).solver())).containsExactly(2, 1);
  }

  @Test
  void aTimeoutEndsTheAnalysisAndLeavesTheModelUsable() {
    assertThatThrownBy(() -> Model.parse(LONG).solver(Duration.ofMillis(200)))
        .isInstanceOf(TimeLimitException.class);
    Model model = Model.parse(CIRCLES);
    assertThatThrownBy(() -> model.solver(Duration.ofNanos(1)))
        .isInstanceOf(TimeLimitException.class);
    assertThat(roots(model.solver(), 1, 7, 5, 5)).hasSize(4);
  }

  @Test
  void anInterruptEndsTheAnalysis() throws InterruptedException {
    Model model = Model.parse(LONG);
    FutureTask<RealSolver> task = new FutureTask<>(model::solver);
    Thread thread = new Thread(task);
    thread.start();
    thread.join(200);
    thread.interrupt();
    assertThatThrownBy(() -> task.get(1, TimeUnit.MINUTES))
        .hasCauseInstanceOf(ComputationInterruptedException.class);
  }

  @Test
  void threadsMayAnalyzeOneModelAtOnce() {
    Model model =
        Model.parse("variables: t\nparameters: a\nequations: sin(t) = a\nwhere: cos(t) > 0");
    assertThat(
            IntStream.range(0, 4)
                .parallel()
                .mapToDouble(i -> roots(model.solver(), 0.5)[0])
                .distinct()
                .toArray())
        .containsExactly(new double[] {Math.PI / 6}, within(1e-14));
  }

  /** A program that needs the base module of Java alone. */
  static final class Bare {
    private Bare() {}

    public static void main(String[] arguments) {
      RealSolver solver =
          Model.parse("variables: x\nparameters: a\nequations: sqrt(x) = a").solver();
      double[] roots = new double[solver.maxSolutions()];
      System.out.print(solver.solveInto(new double[] {3}, roots) + " " + Math.round(roots[0]));
    }
  }

  @Test
  void itRunsWithoutACompilerOrJavaPoet() throws URISyntaxException {
    List<String> classPath = new ArrayList<>();
    for (Class<?> type : List.of(Bare.class, Model.class, RealSolver.class)) {
      classPath.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        List.of(
            java,
            "--limit-modules",
            "java.base",
            "-cp",
            String.join(File.pathSeparator, classPath),
            Bare.class.getName());
    assertThat(Program.run(command, "", Duration.ofMinutes(2))).contains("1 9");
  }
}
