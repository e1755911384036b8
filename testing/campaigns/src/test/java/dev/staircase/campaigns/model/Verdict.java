package dev.staircase.campaigns.model;

import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Counts what a solver got right and wrong on the instances of one model. */
final class Verdict {
  private static final double SAME = 1e-6;
  private static final int STARTS = 24;

  final List<String> faults = new ArrayList<>();
  int instances;
  int solved;
  int plantedFound;
  int solutions;
  int foundByNewton;

  private final RealSolver solver;
  private final Newton newton;
  private final Random random = new Random(1);

  Verdict(RealSolver solver, Newton newton) {
    this.solver = solver;
    this.newton = newton;
  }

  /** The planted solution may be empty. */
  void add(double[] parameters, double[] planted) {
    int width = solver.variableCount();
    double[] roots = new double[solver.maxSolutions() * width];
    int count = solver.solveInto(parameters, roots);
    boolean complete = solver.status() == SolverStatus.SOLVED;
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] point = Arrays.copyOfRange(roots, i * width, (i + 1) * width);
      if (isAmong(point, points, complete ? 1e-9 : SAME)) {
        fault("twice", parameters, point);
      } else if (!holds(parameters, point, complete)) {
        fault("false", parameters, point);
      }
      points.add(point);
    }
    instances++;
    solved += complete ? 1 : 0;
    solutions += count;
    plantedFound += planted.length > 0 && isAmong(planted, points, SAME) ? 1 : 0;
    for (int start = 0; complete && start < STARTS; start++) {
      newton
          .from(parameters, start(points))
          .filter(point -> newton.meetsConditions(parameters, point, 1e-7))
          .ifPresent(
              point -> {
                foundByNewton++;
                if (!isAmong(point, points, SAME)) {
                  fault("missed", parameters, point);
                }
              });
    }
  }

  /** At a simple solution, Newton's method stays. */
  private boolean holds(double[] parameters, double[] point, boolean simple) {
    return newton.meetsConditions(parameters, point, -1e-12)
        && solver.residual(parameters, point) < 1e-12
        && (!simple
            || !newton.isDefinedAt(parameters, point)
            || newton
                .from(parameters, point)
                .filter(it -> newton.distance(point, it) < SAME)
                .isPresent());
  }

  /** Of any sign, and of about the size of a solution. */
  private double[] start(List<double[]> points) {
    double[] start = new double[solver.variableCount()];
    double[] like = points.isEmpty() ? start.clone() : points.get(random.nextInt(points.size()));
    double scale = Math.exp(random.nextGaussian());
    boolean keepSigns = random.nextBoolean();
    for (int j = 0; j < start.length; j++) {
      double noise = keepSigns ? Math.exp(random.nextGaussian()) : 2 * random.nextGaussian();
      start[j] = scale * noise * (like[j] == 0 ? 1 : like[j]);
    }
    return start;
  }

  private boolean isAmong(double[] point, List<double[]> points, double tolerance) {
    return points.stream().anyMatch(it -> newton.distance(point, it) <= tolerance);
  }

  private void fault(String kind, double[] parameters, double[] point) {
    faults.add(kind + ": " + Arrays.toString(point) + " at " + Arrays.toString(parameters));
  }

  @Override
  public String toString() {
    return "%s instances, %s solved, %s planted solutions found, %s solutions, %s found by Newton, %s faults"
        .formatted(instances, solved, plantedFound, solutions, foundByNewton, faults.size());
  }
}
