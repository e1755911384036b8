package dev.staircase.processor.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.GroebnerBasis;
import dev.staircase.PolynomialRing;
import dev.staircase.field.Rational;
import dev.staircase.processor.solver.plan.SolverAnalysis;
import dev.staircase.processor.system.Expansion;
import dev.staircase.processor.system.SystemDefinition;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import dev.staircase.text.PolynomialText;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Small integers make every kind of singular instance common, and exact arithmetic says what the
 * answer is. {@code -Dinstances=N} runs more of them.
 */
class ExactAgreementTest {
  private static final int INSTANCES = Integer.getInteger("instances", 48);

  static Stream<String> systems() {
    return Stream.of(
        Systems.CIRCLES,
        "x, y | a, b, c, d, e, f | a*x + b*y = e, c*x + d*y = f",
        "x | a, b, c, d, e, f | a*x^5 + b*x^4 + c*x^3 + d*x^2 + e*x + f",
        "x, y, z | a, b, c | x^2 = a, y^2 = b, z^2 = c",
        "x, y | a, b | x^2 = a, x*y = b, a*y = b*x, 0 = 0",
        "x, y | a | x = 0, y^2 = a",
        "x, y | a, b, c | x*(x - a), y*(y - b) + c*x",
        "x, y, l | a, b, u, v | x - u + l*a*x, y - v + l*b*y, a*x^2 + b*y^2 = 1",
        "x, y, z, w | k, l, a, b | z = k*x*y, w = l*x^2*y, x + z + 2*w = a, y + z + w = b",
        "x, y | a, b, c, d, e, f, g, h | a*x^2 + b*x*y + c*y^2 + d, e*x^2 + f*y^2 + g*x + h*y = 1",
        "x, y, z | a, b, c, r, s, t | x^2 + y^2 - a*x*y = r, x^2 + z^2 - b*x*z = s, y^2 + z^2 - c*y*z = t",
        "x, y, z, l | a, b, c, d | a*x + b*y = l*x, b*x + c*y + d*z = l*y, d*y = l*z, x^2 + y^2 + z^2 = 1",
        "c, s, d, t | l, m, x, y | l*c + m*(c*d - s*t) = x, l*s + m*(s*d + c*t) = y, c^2 + s^2 = 1, d^2 + t^2 = 1",
        "x, y, r, s, t | a, b, c, d, u, v | x^2 + y^2 = r^2, (x - a)^2 + (y - b)^2 = s^2, (x - c)^2 + (y - d)^2 = t^2, s - r = u, t - r = v");
  }

  @ParameterizedTest
  @MethodSource("systems")
  void solvedMeansAllRootsAndNoSimpleRootIsEverMissed(String line) {
    SystemDefinition system = Systems.parse(line);
    RealSolver solver = SolverAnalysis.of(system).newSolver();
    Random random = new Random(1);
    double[][] rows = new double[INSTANCES][];
    Arrays.setAll(
        rows, i -> random.ints(solver.parameterCount(), -3, 4).asDoubleStream().toArray());
    double[][] roots = new double[INSTANCES][solver.maxSolutions() * solver.variableCount()];
    int[] counts = new int[INSTANCES];
    SolverStatus[] statuses = new SolverStatus[INSTANCES];
    solver.solveBatch(rows, roots, counts, statuses);
    for (int i = 0; i < INSTANCES; i++) {
      GroebnerBasis exact = exactBasis(system, rows[i]);
      String instance = Arrays.toString(rows[i]);
      check(
          instance + " in a batch", exact, solver, split(roots[i], counts[i], solver), statuses[i]);
      int count = solver.solveInto(rows[i], roots[i]);
      check(instance, exact, solver, split(roots[i], count, solver), solver.status());
    }
  }

  private static void check(
      String instance,
      GroebnerBasis exact,
      RealSolver solver,
      List<double[]> roots,
      SolverStatus status) {
    if (!exact.hasFinitelyManySolutions()) {
      assertThat(status).as(instance).isEqualTo(SolverStatus.DEGENERATE);
      return;
    }
    var points = exact.realSolutions().points();
    for (var point : points) {
      if (point.multiplicity() == 1 || status == SolverStatus.SOLVED) {
        double tolerance = point.multiplicity() == 1 ? 1e-9 : 1e-4;
        assertThat(roots)
            .as(instance)
            .anyMatch(root -> distance(root, point.toDoubles()) < tolerance);
      }
    }
    assertThat(roots)
        .as(instance)
        .hasSizeLessThanOrEqualTo(points.size())
        .allMatch(
            root -> points.stream().anyMatch(point -> distance(root, point.toDoubles()) < 1e-3));
    if (exact.complexSolutions().points().size() == solver.maxSolutions()) {
      assertThat(status).as(instance).isEqualTo(SolverStatus.SOLVED);
    }
  }

  private static GroebnerBasis exactBasis(SystemDefinition system, double[] parameters) {
    List<Rational> values = Arrays.stream(parameters).mapToObj(p -> Rational.of((long) p)).toList();
    PolynomialRing ring = PolynomialRing.of(system.variables(), "grevlex", "QQ");
    return ring.groebnerBasis(
        Expansion.equations(system, system.ring(), values).stream()
            .map(equation -> ring.parse(PolynomialText.print(system.ring(), equation)))
            .toList());
  }

  private static List<double[]> split(double[] roots, int count, RealSolver solver) {
    int width = solver.variableCount();
    return IntStream.range(0, count)
        .mapToObj(r -> Arrays.copyOfRange(roots, r * width, (r + 1) * width))
        .toList();
  }

  private static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(j -> Math.abs(a[j] - b[j]) / (1 + Math.abs(b[j])))
        .max()
        .orElseThrow();
  }
}
