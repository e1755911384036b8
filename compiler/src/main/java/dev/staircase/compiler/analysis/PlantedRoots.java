package dev.staircase.compiler.analysis;

import dev.staircase.compiler.formula.Equations;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.tape.Program;
import dev.staircase.control.Watchdog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * Makes instances with a known real root, knowing nothing of the application: random parameters and
 * a random point are moved together, by the shortest Newton steps, until the equations hold.
 */
final class PlantedRoots {
  private static final int STEPS = 60;
  private static final double FLAT = 1e-7;
  private static final int ATTEMPTS_PER_INSTANCE = 3;

  private final int equations;
  private final int inputs;
  private final int unknowns;

  /** The values of the equations, their sizes, and their derivatives by each input in turn. */
  private final Program linearization;

  PlantedRoots(Equations system) {
    List<Node> all = new ArrayList<>(system.parameters());
    all.addAll(system.unknowns());
    List<Node> results = new ArrayList<>(system.residuals());
    system.jacobianColumns(all).forEach(results::addAll);
    linearization = system.program(results);
    equations = system.values().size();
    inputs = all.size();
    unknowns = system.unknowns().size();
  }

  /**
   * Parameters followed by a root; fewer than asked for if real roots are rare.
   *
   * @param spread the standard deviation, in bits, of the size of each starting value
   */
  List<double[]> plant(int count, double spread, Random random) {
    List<double[]> planted = new ArrayList<>();
    for (int i = 0; i < ATTEMPTS_PER_INSTANCE * count && planted.size() < count; i++) {
      Watchdog.poll();
      double[] values = new double[inputs];
      Arrays.setAll(
          values, j -> random.nextGaussian() * StrictMath.pow(2, spread * random.nextGaussian()));
      if (project(values)) {
        planted.add(values);
      }
    }
    return planted;
  }

  private boolean project(double[] values) {
    for (int step = 0; step < STEPS; step++) {
      double[] results = linearization.at(values);
      boolean solved = true;
      for (int e = 0; e < equations; e++) {
        solved &= Math.abs(results[e]) <= 1e-15 * results[equations + e];
      }
      if (solved) {
        return Arrays.stream(values).allMatch(Double::isFinite) && isSimpleRoot(results);
      }
      takeShortestStep(values, results);
    }
    return false;
  }

  /** The steps may end where a factor of several equations vanishes, on a curve of roots. */
  private boolean isSimpleRoot(double[] results) {
    List<double[]> rows = new ArrayList<>();
    for (int e = 0; e < equations; e++) {
      double[] row = gradient(e, results);
      double size = results[equations + e] + Double.MIN_NORMAL;
      Arrays.fill(row, 0, inputs - unknowns, 0);
      rows.add(Arrays.stream(row).map(entry -> entry / size).toArray());
    }
    for (int rank = 0; rank < unknowns; rank++) {
      double[] axis = takeSteepest(rows);
      if (dot(axis, axis) < FLAT * FLAT) {
        return false;
      }
    }
    return true;
  }

  /** One round of Gram-Schmidt: removes the longest row, and its share of the others. */
  private double[] takeSteepest(List<double[]> rows) {
    double[] axis =
        rows.stream().max(Comparator.comparingDouble(row -> dot(row, row))).orElseThrow();
    rows.remove(axis);
    double inverse = 1 / dot(axis, axis);
    for (double[] row : rows) {
      double share = dot(row, axis) * inverse;
      Arrays.setAll(row, j -> row[j] - share * axis[j]);
    }
    return axis;
  }

  /** The gradient of an equation by all inputs, followed by its value. */
  private double[] gradient(int equation, double[] results) {
    double[] row = new double[inputs + 1];
    Arrays.setAll(row, j -> results[(j < inputs ? 2 + j : 0) * equations + equation]);
    return row;
  }

  /** Gram-Schmidt on the gradients, steepest first. Dependent equations are left out. */
  private void takeShortestStep(double[] values, double[] results) {
    List<double[]> rows = new ArrayList<>();
    for (int e = 0; e < equations; e++) {
      double[] row = gradient(e, results);
      double length = Math.sqrt(dot(row, row)) + Double.MIN_NORMAL;
      rows.add(Arrays.stream(row).map(entry -> entry / length).toArray());
    }
    // Generic instances have isolated roots, so there is one independent equation per unknown.
    for (int rank = 0; rank < unknowns && !rows.isEmpty(); rank++) {
      double[] axis = takeSteepest(rows);
      double inverse = 1 / dot(axis, axis);
      Arrays.setAll(values, j -> values[j] - axis[inputs] * inverse * axis[j]);
    }
  }

  private double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < inputs; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
