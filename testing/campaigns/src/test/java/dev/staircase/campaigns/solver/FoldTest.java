package dev.staircase.campaigns.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.SolverStatus;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Between instances with different numbers of real roots lies a double root, and bisection walks
 * into it. That tests the fast paths of systems too large for exact arithmetic. {@code
 * -Dcampaign.folds} is the number of walks for each.
 */
class FoldTest {
  private static final int FOLDS = Integer.getInteger("campaign.folds", 25);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solvers/p3p",
        "solvers/two-conics",
        "solvers/three-quadrics",
        "solvers/shared-focal-6pt",
        "solvers/radial-distortion-8pt"
      })
  void aFastPathAgreesWithTheEigenvaluesUntilItGivesWay(String system) {
    RealSolver solver = Family.of(system).solver();
    Random random = new Random(1);
    int folds = 0;
    while (folds < FOLDS) {
      double[] from = random.doubles(solver.parameterCount(), -1, 1).toArray();
      double[] to = random.doubles(solver.parameterCount(), -1, 1).toArray();
      int count = countReal(solver, from);
      if (count != countReal(solver, to)) {
        assertThat(walk(solver, from, to, count)).as("halvings on the fast path").isLessThan(60);
        folds++;
      }
    }
  }

  /** Returns after how many halvings the fast path declined for good. */
  private static int walk(RealSolver solver, double[] from, double[] to, int count) {
    double[] roots = new double[solver.maxSolutions() * solver.variableCount()];
    int lastFast = 0;
    for (int halving = 1; halving <= 60; halving++) {
      double[] middle = new double[from.length];
      Arrays.setAll(middle, i -> (from[i] + to[i]) / 2);
      int expected = countReal(solver, middle);
      boolean sure = solver.status() == SolverStatus.SOLVED;
      int found = solver.solveInto(middle, roots);
      if (solver.method() == SolverMethod.REAL_ROOTS) {
        assertThat(!sure || found == expected).as(Arrays.toString(middle)).isTrue();
        lastFast = halving;
      } else if (!sure) {
        break;
      }
      System.arraycopy(middle, 0, found == count ? from : to, 0, middle.length);
    }
    return lastFast;
  }

  private static int countReal(RealSolver solver, double[] parameters) {
    int unknowns = solver.variableCount();
    double[] roots = new double[2 * solver.maxSolutions() * unknowns];
    return (int)
        IntStream.range(0, solver.solveComplexInto(parameters, roots))
            .filter(
                r ->
                    IntStream.range(0, unknowns)
                        .allMatch(j -> roots[2 * (r * unknowns + j) + 1] == 0))
            .count();
  }
}
