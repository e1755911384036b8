package dev.staircase.compiler.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.compiler.Model;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model's solver says what is true of the model, where rounding has changed its polynomials. */
class VerdictTest {
  private static final Map<String, RealSolver> SOLVERS = new HashMap<>();

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(VerdictTest.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static RealSolver solver(String text) {
    return SOLVERS.computeIfAbsent(text, it -> Model.parse(it.replace(" ; ", "\n")).solver());
  }

  static Stream<String> theStatusAndTheSolutionsAreTheKnownOnes() throws IOException {
    return resource("verdicts.txt").lines().skip(3);
  }

  @ParameterizedTest
  @MethodSource
  void theStatusAndTheSolutionsAreTheKnownOnes(String line) {
    String[] parts = line.split(" @ | --> ", -1);
    String status = parts[2].split(" ", -1)[0];
    RealSolver solver = solver(parts[0]);
    double[] parameters = Solving.numbers(parts[1]);
    double[] expected = Solving.numbers(parts[2].substring(status.length()));
    double[] found = Solving.roots(solver, parameters);
    assertThat(solver.status().name()).matches(status.replace("ANY", "SOLVED|DEGENERATE"));
    assertThat(found).hasSameSizeAs(expected);
    double fraction = solver.status() == SolverStatus.SOLVED ? 1e-13 : 1e-7;
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).isCloseTo(expected[i], within(fraction * Math.abs(expected[i]) + 1e-16));
    }
    for (int at = 0; at < found.length; at += solver.variableCount()) {
      double[] point = Arrays.copyOfRange(found, at, at + solver.variableCount());
      assertThat(solver.residual(parameters, point)).isLessThanOrEqualTo(RealSolver.TOLERANCE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"180 0 2 -2", "20 200 1 -1", "30 390 0 0", "-90 90 3 -3"})
  void linesThatCoincideAreDegenerate(String parameters) {
    RealSolver solver =
        solver(
            "variables: x, y ; parameters: a, b, p, q ; equations: x*cos(a*pi/180) + y*sin(a*pi/180) = p, x*cos(b*pi/180) + y*sin(b*pi/180) = q");
    Solving.roots(solver, Solving.numbers(parameters));
    assertThat(solver.status()).isEqualTo(SolverStatus.DEGENERATE);
  }

  @Test
  void aCurveIsSeenThoughItsCoefficientsRoundApart() {
    RealSolver solver =
        solver(
            "variables: x, y ; parameters: a, b ; equations: x + y = sqrt(a), 3*x + b*y = sqrt(9*a)");
    Solving.roots(solver, 2, 3);
    assertThat(solver.status()).isEqualTo(SolverStatus.DEGENERATE);
  }

  /** The counts include the true pose, which is a multiple root. */
  @ParameterizedTest
  @CsvSource({
    "3 1 9 0 -2 6 0 0 4 2 -3 9 3 2 6 10 -1 3 7 2 0 5 0 0 10 3 2 7 -2 3, 6",
    "-1 0 9 3 3 8 2 -1 4 1 1 7 0 0 9 0 10 -1 3 9 3 -1 5 2 1 8 1 0 10 0, 6",
    "-2 -2 7 1 -3 4 -2 3 7 3 2 4 0 0 9 2 -8 2 -1 -5 3 2 -8 -3 -3 -5 -2 0 -10 0, 10",
    "3.83 -3.83 3.83 2.58 0 -2.58 -2.58 3.83 -2.58 3.83 3.83 -2.58 -3.83 -3.83 2.58 7.66 -3.83 0 6.41 0 -6.41 1.25 3.83 -6.41 7.66 3.83 -6.41 0 -3.83 -1.25, 10",
    "-1.0666666666666667 -6.666666666666667 5.866666666666666 0 5 -2 -1 -3 -5 3 -2 4 0 -2 -4 12 -6 0 -0.6666666666666666 -0.06666666666666667 1.8666666666666667 2.3333333333333335 -3.2666666666666666 -5.533333333333333 9 -0.4 1.2 2.6666666666666665 -2.1333333333333333 -4.266666666666667, 6"
  })
  void aPointAtTheEpipoleLosesNoPose(String points, int count) throws IOException {
    RealSolver solver = solver(resource("/models/essential-matrix.poly"));
    assertThat(Solving.roots(solver, Solving.numbers(points))).hasSize(9 * count);
  }

  /**
   * The plane's normal is b but for rounding, so every turn about b nearly keeps u in the plane.
   */
  @Test
  void rootsThatRoundingMovesAlongACurveAreDegenerate() {
    RealSolver solver =
        solver(
            """
     variables: rotation(3) R
     parameters: vector(3) a, vector(3) b, vector(3) u, vector(3) v
     given: norm(a) = 1, norm(b) = 1
     equations: R*a = b, dot(v, R*u) = 0
     """);
    Solving.roots(
        solver,
        Solving.numbers(
            "-1 0 0 0.13043478260869565 0.9565217391304348 -0.2608695652173913 0 2.7284841053187847E-12 0 -9.71038110388337E-25 -7.120946142847803E-24 1.942076220776674E-24"));
    assertThat(solver.status()).isEqualTo(SolverStatus.DEGENERATE);
  }

  /**
   * For every yaw the equations put the second point at the camera's centre, which has no depth.
   */
  @Test
  void aCurveOnAnOpenEdgeGivesNoPoint() {
    RealSolver solver =
        solver(
            """
     variables: yaw, vector(3) t
     parameters: rotation(3) tilt, vector(3) up, matrix(2,3) X, matrix(2,3) ray
     let R = tilt*(identity(3) + sin(yaw)*skew(up) + (1 - cos(yaw))*skew(up)^2)
     given: dot(up, up) = 1
     equations: cross(ray[i], R*X[i] + t) = 0 for i in 0..1
     where: dot(ray[i], R*X[i] + t) > 0 for i in 0..1
     """);
    assertThat(
            Solving.roots(
                solver,
                Solving.numbers("0 0 -1 0 -1 0 -1 0 0 0 0 -1 -5 15 35 -5 15 25 -1 0 0 2 0 1")))
        .isEmpty();
  }

  /** With its wrist stretched, (0, 0, 0, t, 0, -t) is a solution for every t. */
  @Test
  void aStretchedWristIsDegenerateAndKeepsItsOtherSolutions() throws IOException {
    RealSolver solver = solver(resource("puma-560.poly"));
    double[] roots = Solving.roots(solver, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0.4521, -0.15005, 1.10363);
    assertThat(solver.status()).isEqualTo(SolverStatus.DEGENERATE);
    // Each of the three other postures of the arm has two of the wrist.
    assertThat(IntStream.range(0, roots.length / 6).filter(i -> Math.abs(roots[6 * i + 4]) > 1e-3))
        .hasSize(6);
  }

  @Test
  void aWristThatIsStretchedButForRoundingIsDegenerate() {
    RealSolver solver =
        solver(
            """
            variables: a, b, c
            parameters: rotation(3) R
            let z(t) = [[cos(t), -sin(t), 0], [sin(t), cos(t), 0], [0, 0, 1]]
            equations: z(a)*[[cos(b), 0, sin(b)], [0, 1, 0], [-sin(b), 0, cos(b)]]*z(c) = R
            """);
    double noise = Math.sin(Math.PI);
    Solving.roots(solver, -1, 0, noise, 0, 1, 0, -noise, 0, -1);
    assertThat(solver.status()).isEqualTo(SolverStatus.DEGENERATE);
  }

  @Test
  void turnsThatFindNoRoomAreDegenerate() {
    RealSolver solver =
        solver("variables: t ; parameters: a, end ; equations: sin(t) = a ; where: 0 < t < end");
    assertThat(Solving.roots(solver, 0.5, 20 * Math.PI)).hasSize(20);
    assertThat(solver.status()).isEqualTo(SolverStatus.SOLVED);
    assertThat(Solving.roots(solver, 0.5, 1e12)).hasSize(solver.maxSolutions());
    assertThat(solver.status()).isEqualTo(SolverStatus.DEGENERATE);
  }

  @Test
  void tooManyTurnsAreRefused() {
    assertThatThrownBy(
            () ->
                solver("variables: t ; parameters: a ; equations: sin(t) = a ; where: 0 < t < 1e6"))
        .hasMessageContaining("more than 4096 turns");
  }
}
