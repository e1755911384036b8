package dev.staircase.samples.positionfix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.staircase.PolynomialSystem;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.solver.SolverStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A fix in the plane from two ranges: the manual's example, and every call of a generated solver.
 */
class TwoCirclesTest {
  @PolynomialSystem(
      variables = {"x", "y"},
      parameters = {"a", "b", "r", "s"},
      definitions = "d = x^2 + y^2",
      equations = {"d = r^2", "(x - a)^2 + (y - b)^2 = s^2"})
  interface TwoCircles {}

  private final TwoCirclesSolver solver = new TwoCirclesSolver();
  private final List<Double> plotted = new ArrayList<>();

  private void plot(double x, double y) {
    plotted.addAll(List.of(x, y));
  }

  private void assertPlotted(double... expected) {
    assertThat(plotted.stream().mapToDouble(x -> x).toArray())
        .containsExactly(expected, within(1e-13));
  }

  @Test
  void theReadableCallNamesTheUnknowns() {
    var solver = new TwoCirclesSolver();
    for (TwoCirclesSolver.Solution p : solver.solve(1, 7, 5, 5)) {
      plot(p.x(), p.y());
    }
    assertPlotted(-3, 4, 4, 3);
  }

  @Test
  void theFastCallFillsAnArrayAndLeavesTheParameters() {
    double[] parameters = {1, 7, 5, 5};
    double[] roots = new double[solver.maxSolutions() * solver.variableCount()];
    int count = solver.solveInto(parameters, roots);
    if (solver.status() == SolverStatus.SOLVED) {
      for (int i = 0; i < count; i++) {
        plot(roots[2 * i], roots[2 * i + 1]);
      }
    }
    assertPlotted(-3, 4, 4, 3);
    assertThat(parameters).containsExactly(1, 7, 5, 5);
  }

  @Test
  void distantCirclesMeetOnlyInComplexPoints() {
    assertThat(solver.solve(10, 0, 3, 3)).isEmpty();
    assertThat(solver.status()).isEqualTo(SolverStatus.SOLVED);
    solver.solveComplex(10, 0, 3, 3).forEach(p -> plot(p.x().real(), Math.abs(p.y().imaginary())));
    assertPlotted(5, 4, 5, 4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e-6, 0.1, 1, 1e7, 1e200})
  void tangentCirclesAreNeverASilentMiss(double unit) {
    List<TwoCirclesSolver.Solution> points = solver.solve(3 * unit, 4 * unit, 2 * unit, 3 * unit);
    assertThat(solver.status()).isEqualTo(SolverStatus.DEGENERATE);
    assertThat(points).hasSize(1);
    assertThat(points.get(0).x() / unit).isCloseTo(1.2, within(1e-6));
    assertThat(points.get(0).y() / unit).isCloseTo(1.6, within(1e-6));
  }

  @Test
  void coincidentAndConcentricCirclesAreDegenerate() {
    for (double radius : new double[] {2, 3}) {
      assertThat(solver.solve(0, 0, 2, radius)).isEmpty();
      assertThat(solver.status()).isEqualTo(SolverStatus.DEGENERATE);
    }
  }

  @Test
  void aTinyCircleOnAHugeOneKeepsBothPoints() {
    List<TwoCirclesSolver.Solution> points = solver.solve(1e7, 0, 1e7, 1);
    assertThat(points.stream().mapToDouble(p -> p.y()).sorted().toArray())
        .containsExactly(new double[] {-1, 1}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void aParameterThatIsNoNumberIsInvalid(double bad) {
    assertThat(solver.solve(1, bad, 1, 1)).isEmpty();
    assertThat(solver.status()).isEqualTo(SolverStatus.INVALID_INPUT);
    assertThat(solver.solve(1, 7, 5, 5)).hasSize(2);
    assertThat(solver.status()).isEqualTo(SolverStatus.SOLVED);
  }

  @Test
  void anyBitsGiveFiniteRootsThatPassTheirCheck() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      double[] parameters = random.longs(4).mapToDouble(Double::longBitsToDouble).toArray();
      for (TwoCirclesSolver.Solution p : solver.solve(parameters)) {
        assertThat(solver.residual(parameters, new double[] {p.x(), p.y()})).isLessThan(1e-13);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 50, 301})
  void aBadRowSpoilsNoOtherInItsBatch(int rows) {
    double[][] parameterRows = new double[rows][];
    Arrays.setAll(parameterRows, i -> new double[] {i, 7 * i, 5 * i, 5 * i});
    parameterRows[1][2] = Double.NaN;
    double[][] rootRows = new double[rows][solver.maxSolutions() * solver.variableCount()];
    int[] counts = new int[rows];
    SolverStatus[] statuses = new SolverStatus[rows];
    solver.solveBatch(parameterRows, rootRows, counts, statuses);

    assertThat(solver.status()).isEqualTo(SolverStatus.INVALID_INPUT);
    assertThat(statuses).startsWith(SolverStatus.DEGENERATE, SolverStatus.INVALID_INPUT);
    for (int i = 2; i < rows; i++) {
      assertThat(statuses[i]).isEqualTo(SolverStatus.SOLVED);
      assertThat(counts[i]).isEqualTo(2);
      assertThat(rootRows[i])
          .containsExactly(new double[] {-3 * i, 4 * i, 4 * i, 3 * i}, within(1e-9));
    }
  }

  @Test
  void anArrayOfTheWrongLengthIsRefused() {
    assertThatThrownBy(() -> solver.solve(new double[3]))
        .isInstanceOf(InvalidArgumentException.class)
        .hasMessage("parameters has length 3, but this solver takes 4");
    assertThatThrownBy(() -> solver.solveInto(new double[4], new double[3]))
        .hasMessage("roots has length 3, but needs room for 4");
    assertThatThrownBy(() -> solver.solveBatch(new double[2][4], new double[2][4], new int[1]))
        .hasMessage("counts has length 1, but needs room for 2");
  }
}
