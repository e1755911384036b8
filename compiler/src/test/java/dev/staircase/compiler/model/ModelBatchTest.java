package dev.staircase.compiler.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.staircase.compiler.Model;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverMethod;
import dev.staircase.solver.SolverStatus;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Batches of models run in lanes, and hand hard rows over in several ways. No bit may change. */
class ModelBatchTest {
  /**
   * Random values, and small integers, which meet tangencies, poles and the edges of conditions.
   */
  private static double[][] rows(RealSolver solver, int count) {
    Random random = new Random(1);
    double[][] rows = new double[count][solver.parameterCount()];
    for (int row = 0; row < count; row++) {
      int kind = row % 4;
      Arrays.setAll(
          rows[row],
          j ->
              kind == 0
                  ? random.nextInt(-2, 4)
                  : kind == 1 && random.nextBoolean()
                      ? random.nextInt(3)
                      : 2 * random.nextGaussian());
    }
    rows[5][0] = Double.NaN;
    rows[9][0] = 1e200;
    rows[13][0] = Double.MIN_VALUE;
    return rows;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t | a, b, c | a*sin(t + 3) + b*cos(2*t) = c",
        "x | a, b, c | abs(x - a) + abs(x - b) = c*x + 2",
        "x | a, b | sqrt(x + a) = x - b ; where: 0 <= x < 3",
        "x, y | a, b | x/(y - a) = b, x^2 + y^2 = 5 ; where: x != 1",
        "x, y | a, b | x*y = a, x^2 + 2*y^2 = b + x*y ; where: x + y > -1",
        "vector(2) p | a, b, c | dot(p, p) = 4 ; minimize: a*p[0]*p[1] + b*p[0] + c*p[1]",
        "x, y | a, b | (x - a)*(y^3 + x - b) = 0, x^4 + y^2 + x*y = 9 + a ; where: y > -9",
        "x | a, b | x^3 = log(a)*x + b^(1/3)"
      })
  void aBatchGivesTheAnswersOfSingleCalls(String line) {
    String[] parts = line.replace(" ; ", "\n").split("\\|", -1);
    RealSolver solver =
        Model.parse("variables: %s\nparameters: %s\nequations: %s".formatted((Object[]) parts))
            .solver();
    double[][] rows = rows(solver, 2 * 128 + 41);
    double[][] roots = new double[rows.length][solver.maxSolutions() * solver.variableCount()];
    int[] counts = new int[rows.length];
    SolverStatus[] statuses = new SolverStatus[rows.length];
    solver.solveBatch(rows, roots, counts, statuses);
    SolverMethod dearest = solver.method();
    Set<SolverMethod> methods = new HashSet<>();
    for (int i = 0; i < rows.length; i++) {
      assertThat(Solving.roots(solver, rows[i]))
          .as(Arrays.toString(rows[i]))
          .containsExactly(Arrays.copyOf(roots[i], counts[i] * solver.variableCount()));
      assertThat(solver.status()).isEqualTo(statuses[i]);
      methods.add(solver.method());
    }
    assertThat(dearest).isEqualTo(Collections.max(methods));
    assertThat(statuses).contains(SolverStatus.SOLVED, SolverStatus.INVALID_INPUT);
    assertThat(methods).contains(SolverMethod.REAL_ROOTS, SolverMethod.CONTINUATION);
  }

  @Test
  void aSecondBatchAllocatesNothing() {
    RealSolver solver =
        Model.parse("variables: t\nparameters: a, b\nequations: a*sin(t) + cos(2*t) = b").solver();
    Random random = new Random(1);
    double[][] rows = new double[300][];
    Arrays.setAll(rows, i -> random.doubles(2, -2, 2).toArray());
    double[][] roots = new double[rows.length][solver.maxSolutions()];
    int[] counts = new int[rows.length];
    solver.solveBatch(rows, roots, counts);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 100; i++) {
      solver.solveBatch(rows, roots, counts);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1000);
  }
}
