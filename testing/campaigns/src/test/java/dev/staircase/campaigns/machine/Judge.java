package dev.staircase.campaigns.machine;

import dev.staircase.solver.SolverStatus;
import dev.staircase.testing.machines.Coordinate;
import dev.staircase.testing.machines.LeastSquares;
import dev.staircase.testing.machines.Machine;
import dev.staircase.testing.machines.Planted;
import dev.staircase.testing.machines.Vectors;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * Holds an answer against a machine's own equations. A solution is regular or not by the least
 * singular value of their Jacobian, with equations and unknowns scaled to about 1.
 */
final class Judge {
  private static final double REGULAR = 1e-5;
  private static final double SINGULAR = 1e-14;
  private static final double SAME = 1e-6;

  /** A root of multiplicity four moves by about this much when the parameters are rounded. */
  private static final double NEAR = 1e-3;

  private final Machine machine;
  private final double[] parameters;
  private final double[] planted;
  private final double least;

  Judge(Machine machine, Planted instance) {
    this.machine = machine;
    parameters = instance.parameters();
    planted = instance.solution();
    least = leastAt(planted);
  }

  boolean isRegular() {
    return least > REGULAR;
  }

  /** The least singular value at the planted solution. */
  double least() {
    return least;
  }

  private double leastAt(double[] point) {
    return new LeastSquares(machine.jacobian(parameters, point)).least();
  }

  /**
   * All that is amiss in an answer.
   *
   * @param searches whether to look for further solutions, which is dear
   */
  Set<Finding> findings(SolverStatus status, List<double[]> roots, boolean searches) {
    if (status == SolverStatus.INVALID_INPUT) {
      return EnumSet.of(Finding.INVALID);
    }
    Set<Finding> findings = EnumSet.noneOf(Finding.class);
    boolean solved = status == SolverStatus.SOLVED;
    checkRoots(roots, findings);
    checkPlanted(solved, roots, findings);
    boolean doubted = !solved && least > NEAR && areWellApart(roots);
    if (searches || doubted) {
      List<double[]> found = machine.search(parameters, new Random(Arrays.hashCode(parameters)));
      List<double[]> inside =
          found.stream().filter(it -> machine.margin(parameters, it) > SAME).toList();
      if (inside.stream().anyMatch(it -> !isAmong(it, roots, SAME) && leastAt(it) > REGULAR)) {
        findings.add(Finding.MISSED);
      }
      if (doubted && areWellApart(inside)) {
        findings.add(Finding.DOUBTED);
      }
    }
    return findings;
  }

  private boolean areWellApart(List<double[]> roots) {
    return roots.stream().allMatch(it -> leastAt(it) > REGULAR);
  }

  private void checkRoots(List<double[]> roots, Set<Finding> findings) {
    for (int i = 0; i < roots.size(); i++) {
      double[] root = roots.get(i);
      if (!(Vectors.norm(machine.errors(parameters, root)) < 1e-10)) {
        findings.add(Finding.FALSE);
      }
      if (machine.margin(parameters, root) < -1e-9 || !isInFirstTurn(root)) {
        findings.add(Finding.OUTSIDE);
      }
      if (i > 0 && Arrays.compare(unsigned(roots.get(i - 1)), unsigned(root)) > 0) {
        findings.add(Finding.UNORDERED);
      }
      if (isAmong(root, roots.subList(0, i), 1e-9)) {
        findings.add(Finding.TWICE);
      }
    }
  }

  /** Without the sign of a zero. */
  private static double[] unsigned(double[] root) {
    return Arrays.stream(root).map(it -> it + 0.0).toArray();
  }

  private boolean isInFirstTurn(double[] root) {
    for (int j = 0; j < root.length; j++) {
      Coordinate it = machine.unknowns().get(j);
      if (it.wraps() && (root[j] <= -it.period() / 2 || root[j] > it.period() / 2)) {
        return false;
      }
    }
    return true;
  }

  private void checkPlanted(boolean solved, List<double[]> roots, Set<Finding> findings) {
    if (isRegular()) {
      if (!isAmong(planted, roots, SAME)) {
        findings.add(Finding.LOST);
      }
      return;
    }
    boolean present = isAmong(planted, roots, Math.min(NEAR, SAME + 1e-12 / least));
    if (solved && least < SINGULAR) {
      findings.add(Finding.SINGULAR_BUT_SOLVED);
    }
    if (!present) {
      (solved ? Optional.of(Finding.PASSED_OVER) : absence(roots)).ifPresent(findings::add);
    }
  }

  private Optional<Finding> absence(List<double[]> roots) {
    Curve curve = new Curve(machine, parameters, planted);
    if (!curve.exists()) {
      return Optional.of(Finding.SINGULAR_ABSENT);
    } else if (areWellApart(roots)) {
      return Optional.of(Finding.NO_POINT_OF_CURVE);
    }
    return curve.avoids(roots) ? Optional.of(Finding.OTHER_CURVE) : Optional.empty();
  }

  private boolean isAmong(double[] point, List<double[]> roots, double tolerance) {
    return roots.stream().anyMatch(it -> machine.distance(point, it, false) <= tolerance);
  }
}
