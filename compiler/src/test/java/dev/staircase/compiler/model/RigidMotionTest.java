package dev.staircase.compiler.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.compiler.formats.SystemFile;
import dev.staircase.compiler.plan.Plan;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A camera that sees three points, whose rotation the lowering replaces by three distances. */
class RigidMotionTest {
  private static final double[] TURN =
      DoubleStream.of(2, -1, 2, 2, 2, -1, -1, 2, 2).map(it -> it / 3).toArray();
  private static final double[] NO_ORIGINS = new double[9];
  private static final RealSolver CENTRAL = analysis("R*X[i] + t = depth[i]*ray[i]").newSolver();

  private static Plan analysis(String equation) {
    SystemDefinition system =
        SystemFile.parse(
            "a.poly",
            """
            variables: rotation(3) R, vector(3) t, vector(3) depth
            parameters: matrix(3,3) X, matrix(3,3) ray, matrix(3,3) origin
            equations: %s for i in 0..2
            where: depth[i] > 0 for i in 0..2
            """
                .formatted(equation));
    return Plan.of(system);
  }

  /** The camera is turned by {@link #TURN}, and has the points at depth 1 along their rays. */
  private static double[] scene(double[] points, double distance, double[] origins) {
    double[] rays = new double[9];
    Arrays.setAll(
        rays,
        k ->
            IntStream.range(0, 3)
                    .mapToDouble(j -> TURN[k % 3 * 3 + j] * points[k / 3 * 3 + j])
                    .sum()
                + (k % 3 == 2 ? distance : 0)
                - origins[k]);
    return Arrays.stream(new double[][] {points, rays, origins})
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static long countPlanted(RealSolver solver, double[] scene, boolean transposed) {
    double[] roots = Solving.roots(solver, scene);
    return IntStream.range(0, roots.length / 15)
        .filter(
            root ->
                IntStream.range(0, 9)
                    .allMatch(
                        k ->
                            Math.abs(
                                    roots[15 * root + k] - TURN[transposed ? k % 3 * 3 + k / 3 : k])
                                < 1e-6))
        .count();
  }

  @ParameterizedTest
  @CsvSource({
    "depth[i]*ray[i] - t = R'*X[i], true, false",
    "R*X[i] + t = origin[i] + depth[i]*ray[i], false, true"
  })
  void thePlantedPoseIsFoundOnce(String equation, boolean transposed, boolean rig) {
    Plan analysis = analysis(equation);
    assertThat(analysis.cases().get(0).lowering().system().reasons())
        .anyMatch(it -> it.contains("distances"));
    RealSolver solver = analysis.newSolver();
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      double[] origins = rig ? random.doubles(9, -1, 1).toArray() : NO_ORIGINS;
      double[] scene = scene(random.doubles(9, -1, 1).toArray(), 4, origins);
      assertThat(countPlanted(solver, scene, transposed)).isOne();
      assertThat(solver.status()).isEqualTo(SolverStatus.SOLVED);
    }
  }

  @Test
  void aLongLensOrAThinTriangleLosesNoPoseInSilence() {
    Random random = new Random(2);
    int solved = 0;
    for (int i = 0; i < 240; i++) {
      double[] points = random.doubles(9, -1, 1).toArray();
      double width = Math.pow(10, -(i / 10 % 8));
      for (int j = 0; j < 3; j++) {
        points[6 + j] =
            (i % 3 - 1) * 0.5 * (points[3 + j] - points[j]) + points[j] + width * points[6 + j];
      }
      long found =
          countPlanted(CENTRAL, scene(points, 4 * Math.pow(10, i % 10), NO_ORIGINS), false);
      if (CENTRAL.status() == SolverStatus.SOLVED) {
        assertThat(found).as("scene %s", i).isOne();
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(60);
  }

  @Test
  void twoPointsMayShareARay() {
    double[] points = {-1, 2, 2, -2, 4, 4, 1, 0, 1};
    assertThat(countPlanted(CENTRAL, scene(points, 4, NO_ORIGINS), false)).isOne();
  }

  @Test
  void pointsOnALineLeaveThePoseOpen() {
    Solving.roots(CENTRAL, scene(new double[] {0, 0, 0, 1, 0, 1, 2, 0, 2}, 4, NO_ORIGINS));
    assertThat(CENTRAL.status()).isEqualTo(SolverStatus.DEGENERATE);
  }
}
