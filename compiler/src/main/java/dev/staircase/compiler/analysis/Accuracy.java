package dev.staircase.compiler.analysis;

import dev.staircase.control.Watchdog;
import dev.staircase.solver.RealSolver;
import dev.staircase.solver.SolverMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How a solver did on instances with a planted root.
 *
 * @param errors for each instance, the relative distance from that root to the nearest one found
 * @param fast how many instances were solved on the fast path
 * @param continued how many were beyond the templates
 */
public record Accuracy(List<Double> errors, int fast, int continued) {
  /** A root counts as found when it is this close. */
  public static final double FOUND = 1e-6;

  static Accuracy measure(RealSolver solver, List<double[]> planted) {
    int unknowns = solver.variableCount();
    double[] roots = new double[solver.maxSolutions() * unknowns];
    List<Double> errors = new ArrayList<>();
    int fast = 0;
    int continued = 0;
    for (double[] instance : planted) {
      Watchdog.poll();
      int count = solver.solveInto(Arrays.copyOf(instance, solver.parameterCount()), roots);
      fast += solver.method() == SolverMethod.REAL_ROOTS ? 1 : 0;
      continued += solver.method() == SolverMethod.CONTINUATION ? 1 : 0;
      double nearest = Double.POSITIVE_INFINITY;
      for (int r = 0; r < count; r++) {
        double distance = 0;
        double size = Double.MIN_NORMAL;
        for (int j = 0; j < unknowns; j++) {
          double expected = instance[solver.parameterCount() + j];
          distance = Math.max(distance, Math.abs(roots[r * unknowns + j] - expected));
          size = Math.max(size, Math.abs(expected));
        }
        nearest = Math.min(nearest, distance / size);
      }
      errors.add(nearest);
    }
    return new Accuracy(List.copyOf(errors), fast, continued);
  }

  public int instances() {
    return errors.size();
  }

  public long found() {
    return errors.stream().filter(error -> error <= FOUND).count();
  }

  double shareDeclined() {
    return (instances() - fast) / Math.max(1.0, instances());
  }

  double shareContinued() {
    return continued / Math.max(1.0, instances());
  }
}
