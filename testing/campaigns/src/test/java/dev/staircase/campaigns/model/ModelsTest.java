package dev.staircase.campaigns.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.staircase.campaigns.Solvers;
import dev.staircase.compiler.Model;
import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.lowering.ModelEquations;
import dev.staircase.compiler.model.FlatModel;
import dev.staircase.compiler.model.Samples;
import dev.staircase.processor.Compiled;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import dev.staircase.testing.MethodSizes;
import dev.staircase.testing.Program;
import dev.staircase.testing.SharedData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A solver returns nothing false and nothing twice, and misses nothing that Newton finds. */
class ModelsTest {
  private static final int INSTANCES = 40;
  private static final int PLANTED = 1000;

  /** The build tunes a solver on the samples before these. */
  private static final int SEEN = 100;

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(ModelsTest.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  static Stream<Arguments> trades() throws IOException {
    return Arrays.stream(resource("/trades.txt").split("=== ", -1))
        .skip(1)
        .map(text -> text.split("\\R", 2))
        .map(parts -> arguments(parts[0], parts[1]));
  }

  @Tag("slow")
  @ParameterizedTest(name = "{0}")
  @MethodSource("trades")
  void modelsOfManyTradesAreSolved(String name, String text) {
    judgeOnSamples(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"camera-pose", "essential-matrix", "planar-arm", "three-reservoirs"})
  void standardModelsAreSolved(String name) throws IOException {
    judgeOnSamples(resource("/models/" + name + ".poly"));
  }

  private static void judgeOnSamples(String text) {
    FlatModel model = SystemFile.parse("test.poly", text).toModel();
    Solvers solvers = Solvers.of(text);
    Verdict verdict = new Verdict(solvers.generated(), new Newton(ModelEquations.of(model)));
    double[][] rows =
        new Samples(model).draw(SEEN + INSTANCES).stream().skip(SEEN).toArray(double[][]::new);
    Arrays.stream(rows).forEach(parameters -> verdict.add(parameters, new double[0]));
    assertThat(solvers.disagreements(rows)).isEmpty();
    assertThat(verdict.faults).isEmpty();
    assertThat(verdict.solved).isGreaterThanOrEqualTo(INSTANCES - 1);
    assertThat(verdict.foundByNewton).isPositive();
  }

  /** The nearest point of a box is found one coordinate at a time. */
  @Test
  void aClassOfManyCasesClampsAPointToABox() {
    Solvers solvers =
        Solvers.of(
            "variables: vector(3) p\nparameters: vector(3) q\nmaximize: -norm(p - q)\n"
                + "where: 0 <= p[i] <= 1 for i in 0..2");
    Random random = new Random(1);
    double[][] rows = new double[200][];
    Arrays.setAll(rows, i -> random.ints(3, -2, 7).mapToDouble(it -> it / 4.0).toArray());
    double[] roots = new double[3 * solvers.generated().maxSolutions()];
    for (double[] row : rows) {
      assertThat(solvers.generated().solveInto(row, roots)).isOne();
      assertThat(solvers.generated().status()).isEqualTo(SolverStatus.SOLVED);
      assertThat(roots)
          .startsWith(
              Arrays.stream(row).map(it -> Math.max(0, Math.min(1, it))).toArray(), within(1e-14));
    }
    assertThat(solvers.disagreements(rows)).isEmpty();
  }

  /** At a = 0 the whole line x = y solves it, though its factor has no solution elsewhere. */
  @Test
  void aFactorWithoutGenericSolutionsStillShowsItsCurve() {
    RealSolver solver =
        Model.parse(
                "variables: x, y\nparameters: a\nwhere: x > -9\n"
                    + "equations: (x - y)*(x^13 + x*y - 3) = 0, x - y = a")
            .solver();
    solver.solveInto(new double[] {0}, new double[2 * solver.maxSolutions()]);
    assertThat(solver.status()).isEqualTo(SolverStatus.DEGENERATE);
  }

  /** The long campaign. The property is the seed of the instances. */
  @EnabledIfSystemProperty(named = "models", matches = "\\d+")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ammonia-synthesis", "camera-pose", "cournot", "ellipsoid-distance", "endemic-state",
        "essential-matrix", "gps", "hand-eye", "harmonic-elimination", "lagrange-points",
        "phosphate-titration", "planar-arm", "projectile", "refraction", "scan-matching",
        "spatial-arm", "three-reservoirs", "upright-pose"
      })
  void plantedSolutionsAreFound(String name, @TempDir Path folder) throws IOException {
    String script = SharedData.path("models/instances.py").toString();
    String python = System.getProperty("python", "python3");
    List<String> command =
        List.of(python, script, name, "" + PLANTED, System.getProperty("models"));
    String rows = Program.run(command, "", Duration.ofMinutes(5)).orElseThrow();
    String text = resource("/models/" + name + ".poly");
    long start = System.nanoTime();
    Compiled compiled = Compiled.file("test.poly", text);
    double seconds = (System.nanoTime() - start) / 1e9;
    FlatModel model = Objects.requireNonNull(SystemFile.parse("test.poly", text).model());
    Verdict verdict =
        new Verdict(
            compiled.create("TestSolver", RealSolver.class), new Newton(ModelEquations.of(model)));
    rows.lines()
        .map(row -> row.split(" \\| ", 2))
        .forEach(halves -> verdict.add(numbers(halves[0]), numbers(halves[1])));
    System.out.printf("%s: generated and compiled in %.1f s; %s%n", name, seconds, verdict);
    assertThat(verdict.faults).isEmpty();
    assertThat(verdict.plantedFound).isGreaterThanOrEqualTo(PLANTED - 1);
    assertThat(MethodSizes.largest(compiled.classFiles(), folder)).isLessThan(6000);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
