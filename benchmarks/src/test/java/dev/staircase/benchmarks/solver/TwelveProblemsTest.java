package dev.staircase.benchmarks.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import dev.staircase.testing.Program;
import dev.staircase.testing.SharedData;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TwelveProblemsTest {
  @ParameterizedTest
  @CsvSource({
    "gps-pseudoranges, 2",
    "two-conics, 4",
    "arm-3r, 4",
    "planar-3rpr, 6",
    "power-flow-3bus, 6",
    "p3p, 8",
    "three-quadrics, 8",
    "quartic-stationary, 9",
    "relative-pose-5pt, 10",
    "shared-focal-6pt, 15",
    "radial-distortion-8pt, 16",
    "stewart-platform, 40"
  })
  void anInstanceHasTheKnownNumberOfComplexSolutions(String name, int solutions) {
    RealSolver solver = Problem.named(name).newSolver();
    double[] parameters = Problem.named(name).instances(1, 1).get(0).parameters;
    assertThat(solver.maxSolutions()).isEqualTo(solutions);
    assertThat(
            solver.solveComplexInto(parameters, new double[2 * solutions * solver.variableCount()]))
        .isEqualTo(solutions);
  }

  @ParameterizedTest
  @EnumSource
  void plantedRootsAreFoundSinglyAndInBatches(Problem problem) {
    assertFindsAll(problem, problem.instances(problem == Problem.STEWART_PLATFORM ? 50 : 300, 3));
  }

  @ParameterizedTest
  @EnumSource
  void referenceInstancesAreSolved(Problem problem) throws IOException {
    assertFindsAll(
        problem, Instance.read(SharedData.path("solvers/" + problem.fileName() + ".instances")));
  }

  /** The two go different ways: by a polynomial's real roots, and by counting all complex roots. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "STEWART_PLATFORM")
  void theFastPathMissesNoRealRoot(Problem problem) {
    RealSolver solver = problem.newSolver();
    int width = 2 * solver.variableCount();
    double[] roots = new double[solver.maxSolutions() * width];
    for (Instance instance : problem.instances(300, 4)) {
      int real = solver.solveComplexInto(instance.parameters, roots);
      for (int at = real * width - width; at >= 0; at -= width) {
        real -= isReal(roots, at, at + width) ? 0 : 1;
      }
      assertThat(solver.solveInto(instance.parameters, roots)).isEqualTo(real);
    }
  }

  /** Each digit is the power of length in one parameter or unknown; the pattern repeats. */
  @ParameterizedTest
  @CsvSource({
    "gps-pseudoranges, 1, 1",
    "p3p, 000222, 1",
    "planar-3rpr, 1, 1100",
    "arm-3r, 1111100111, 0",
    "power-flow-3bus, 10000002222, 1",
    "two-conics, 000112, 1",
    "stewart-platform, 1, 0001111"
  })
  void theUnitOfLengthDoesNotMatter(String name, String parameterPowers, String rootPowers) {
    Problem problem = Problem.named(name);
    for (double unit : new double[] {1e-6, 1e-3, 1e3, 1e7, 1e100}) {
      List<Instance> scaled =
          problem.instances(problem == Problem.STEWART_PLATFORM ? 2 : 50, 5).stream()
              .map(
                  it ->
                      new Instance(
                          scale(it.parameters, parameterPowers, unit),
                          scale(it.root, rootPowers, unit)))
              .toList();
      assertFindsAll(problem, scaled);
    }
  }

  @Test
  void aPlanarHexapodKeepsItsPose() {
    Random random = new Random(6);
    double[] parameters = new double[42];
    for (int at = 0; at < parameters.length; at += 7) {
      for (int coordinate : new int[] {0, 1, 3, 4}) {
        parameters[at + coordinate] = random.nextGaussian();
      }
      double across =
          Math.hypot(parameters[at + 3] - parameters[at], parameters[at + 4] - parameters[at + 1]);
      parameters[at + 6] = Math.hypot(across, 2);
    }
    assertFindsAll(
        Problem.STEWART_PLATFORM, List.of(new Instance(parameters, 0, 0, 0, 0, 0, 0, 2)));
  }

  @Test
  void neitherTheFastPathNorEigenvaluesAllocate() {
    RealSolver solver = Problem.RADIAL_DISTORTION_8PT.newSolver();
    List<Instance> instances = Problem.RADIAL_DISTORTION_8PT.instances(1000, 7);
    Footprint.allocated(solver, instances, 5000);
    // The JIT itself allocates a few bytes on this thread now and then.
    assertThat(Footprint.allocated(solver, instances, 5000)).isLessThan(1000);
  }

  @Test
  void aSolverRunsWithTheRuntimeAlone() throws URISyntaxException {
    List<String> path = new ArrayList<>();
    for (Class<?> type : List.of(FirstCall.class, RealSolver.class)) {
      path.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        List.of(java, "-cp", String.join(File.pathSeparator, path), FirstCall.class.getName());
    assertThat(Program.run(command, "", Duration.ofMinutes(1)).orElseThrow())
        .contains(SolverStatus.SOLVED.name());
  }

  private static void assertFindsAll(Problem problem, List<Instance> instances) {
    Outcome outcome = Outcome.of(problem.newSolver(), instances);
    assertThat(outcome.found()).isEqualTo(instances.size());
    assertThat(outcome.foundInBatch()).isEqualTo(instances.size());
    assertThat(outcome.worstResidual()).isLessThanOrEqualTo(RealSolver.TOLERANCE);
  }

  private static boolean isReal(double[] roots, int from, int to) {
    for (int at = from + 1; at < to; at += 2) {
      if (roots[at] != 0) {
        return false;
      }
    }
    return true;
  }

  private static double[] scale(double[] values, String powers, double unit) {
    double[] scaled = new double[values.length];
    Arrays.setAll(
        scaled, i -> values[i] * Math.pow(unit, powers.charAt(i % powers.length()) - '0'));
    return scaled;
  }
}
