package dev.staircase.processor.solver;

import static dev.staircase.processor.solver.Systems.roots;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.compiler.plan.Plan;
import dev.staircase.processor.Compiled;
import dev.staircase.processor.Generator;
import dev.staircase.processor.declaration.Declaration;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A plan of three stages: a crank's angle, a point that hangs on the crank, and a slider. */
class StagesTest {
  private static final String CRANK = "sin(t) = h";
  private static final String POINT = "dot(p, p) = 25, dot(p, [cos(t), sin(t)]) = d";
  private static final String SLIDER = "(s - p[0])^2 + p[1]^2 = l^2";

  /** Declared in another order than that of the stages. */
  private static final String WHOLE =
      "variables: s, vector(2) p, t\nparameters: l, d, h\nequations: %s, %s, %s\nwhere: s != 100"
          .formatted(SLIDER, POINT, CRANK);

  private static final Declaration DECLARATION = Compiled.declaration("linkage.poly", WHOLE);

  private static final Plan PLAN = Plan.of(DECLARATION.system());

  private static final Compiled COMPILED = Compiled.generated(Generator.generate(DECLARATION));

  static Stream<RealSolver> solvers() {
    return Stream.of(PLAN.newSolver(), COMPILED.create("LinkageSolver", RealSolver.class));
  }

  /** By elementary geometry, in the order of a solver. */
  private static double[] expected(double l, double d, double h) {
    List<double[]> points = new ArrayList<>();
    for (int signs = 0; signs < 8; signs++) {
      double t = Math.atan2(h, (1 - 2 * (signs & 1)) * Math.sqrt(1 - h * h));
      double across = (1 - (signs & 2)) * Math.sqrt(25 - d * d);
      double x = d * Math.cos(t) - across * Math.sin(t);
      double y = d * Math.sin(t) + across * Math.cos(t);
      points.add(new double[] {x + (signs < 4 ? 1 : -1) * Math.sqrt(l * l - y * y), x, y, t});
    }
    return points.stream()
        .filter(it -> !Double.isNaN(it[0]))
        .sorted(Arrays::compare)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void everyBranchIsFollowedToItsEndSinglyAndInBatches(RealSolver solver) {
    Random random = new Random(1);
    double[][] rows = new double[300][];
    Arrays.setAll(
        rows,
        i ->
            new double[] {
              random.nextDouble(1, 6), random.nextDouble(-6, 6), random.nextDouble(-1.1, 1.1)
            });
    double[][] found = new double[rows.length][solver.maxSolutions() * 4];
    int[] counts = new int[rows.length];
    solver.solveBatch(rows, found, counts);
    assertThat(solver.status()).isEqualTo(SolverStatus.SOLVED);
    assertThat(counts).contains(0, 4, 8);
    for (int i = 0; i < rows.length; i++) {
      assertThat(roots(solver, rows[i]))
          .containsExactly(expected(rows[i][0], rows[i][1], rows[i][2]), within(1e-9))
          .containsExactly(Arrays.copyOf(found[i], 4 * counts[i]));
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void doubtInAnyStageIsDoubtOfTheWhole(RealSolver solver) {
    for (double[] tangency : new double[][] {{6, 3, 1}, {6, 5, 0.5}, {4, 3, 0}}) {
      roots(solver, tangency);
      assertThat(solver.status()).as(Arrays.toString(tangency)).isEqualTo(SolverStatus.DEGENERATE);
    }
    assertThat(roots(solver, Double.NaN, 3, 0.5)).isEmpty();
    assertThat(solver.status()).isEqualTo(SolverStatus.INVALID_INPUT);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void theResidualIsThatOfTheWorstStage(RealSolver solver) {
    double[] parameters = {5, 3, 0};
    assertThat(solver.residual(parameters, new double[] {6, 3, 4, 0})).isLessThan(1e-15);
    assertThat(solver.residual(parameters, new double[] {7, 3, 4, 0})).isGreaterThan(0.01);
    assertThat(solver.residual(new double[] {5, 3, 0.5}, new double[] {6, 3, 4, 0}))
        .isGreaterThan(0.01);
  }

  @Test
  void theClassShowsItsStagesInOrderWithTheirEquations() {
    assertThat(COMPILED.source("LinkageSolver"))
        .containsSubsequence(
            "Stage 1. Finds t from h.",
            "sin(t) - h = 0",
            "class Stage1_t",
            "Stage 2. Finds p from d, t.",
            "class Stage2_p",
            "Stage 3. Finds s from l, p.",
            "s - 100 != 0",
            "class Stage3_s",
            "// The tape of prepare.");
  }
}
