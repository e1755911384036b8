package dev.staircase.processor.solver.plan;

import dev.staircase.control.Watchdog;
import dev.staircase.processor.solver.formula.Calculus;
import dev.staircase.processor.solver.formula.Equations;
import dev.staircase.processor.solver.formula.Graph;
import dev.staircase.processor.solver.formula.Program;
import dev.staircase.processor.solver.formula.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * Makes instances with a known real root, knowing nothing of the application: random parameters and
 * a random point are moved together, by the shortest Newton steps, until the equations hold.
 */
final class Planter {
  private static final int STEPS = 60;
  private static final double FLAT = 1e-7;
  private static final int ATTEMPTS_PER_INSTANCE = 3;

  private final int equations;
  private final int inputs;
  private final int unknowns;
  private final int[] steps;
  private final int[][] operands;
  private final double[][] factors;
  private final boolean[] absolute;
  private final int[] outputs;
  private final double[] nodes;

  Planter(Equations system) {
    Graph graph = system.graph();
    List<Value> all = new ArrayList<>(system.parameters());
    all.addAll(system.unknowns());
    List<Value> results = new ArrayList<>(system.values());
    results.addAll(Calculus.magnitudes(graph, system.values()));
    Program program = new Program(graph, all, List.of(), results);
    equations = system.values().size();
    inputs = all.size();
    unknowns = system.unknowns().size();
    steps = program.steps();
    outputs = program.outputs();
    operands = Arrays.stream(steps).mapToObj(graph::operands).toArray(int[][]::new);
    factors = new double[steps.length][0];
    absolute = new boolean[steps.length];
    for (int s = 0; s < steps.length; s++) {
      if (graph.node(steps[s]) instanceof Graph.Sum sum) {
        factors[s] = sum.terms().stream().mapToDouble(t -> Program.toDouble(t.factor())).toArray();
      } else {
        absolute[s] = true;
      }
    }
    nodes = new double[graph.size()];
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
      nodes[Graph.ONE] = 1;
      System.arraycopy(values, 0, nodes, 1, inputs);
      evaluate();
      boolean solved = true;
      for (int e = 0; e < equations; e++) {
        solved &= Math.abs(nodes[outputs[e]]) <= 1e-15 * nodes[outputs[equations + e]];
      }
      if (solved) {
        return Arrays.stream(values).allMatch(Double::isFinite) && isSimpleRoot();
      }
      takeShortestStep(values);
    }
    return false;
  }

  /** The steps may end where a factor of several equations vanishes, on a curve of roots. */
  private boolean isSimpleRoot() {
    double[] adjoints = new double[nodes.length + 1];
    List<double[]> rows = new ArrayList<>();
    for (int e = 0; e < equations; e++) {
      double[] row = linearize(e, adjoints);
      double size = nodes[outputs[equations + e]] + Double.MIN_NORMAL;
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

  private void evaluate() {
    for (int s = 0; s < steps.length; s++) {
      double value = absolute[s] ? Math.abs(nodes[operands[s][0]]) : 0;
      for (int t = 0; t < factors[s].length; t++) {
        value += factors[s][t] * nodes[operands[s][2 * t]] * nodes[operands[s][2 * t + 1]];
      }
      nodes[steps[s]] = value;
    }
  }

  /** The gradient of an equation by all inputs, in reverse mode, followed by its value. */
  private double[] linearize(int equation, double[] adjoints) {
    Arrays.fill(adjoints, 0, inputs + 1, 0);
    adjoints[outputs[equation]] = 1;
    for (int s = steps.length - 1; s >= 0; s--) {
      double adjoint = adjoints[steps[s]];
      adjoints[steps[s]] = 0;
      for (int t = 0; adjoint != 0 && t < factors[s].length; t++) {
        int left = operands[s][2 * t];
        int right = operands[s][2 * t + 1];
        adjoints[left] += adjoint * factors[s][t] * nodes[right];
        adjoints[right] += adjoint * factors[s][t] * nodes[left];
      }
    }
    double[] row = Arrays.copyOfRange(adjoints, 1, inputs + 2);
    row[inputs] = nodes[outputs[equation]];
    return row;
  }

  /** Gram-Schmidt on the gradients, steepest first. Dependent equations are left out. */
  private void takeShortestStep(double[] values) {
    double[] adjoints = new double[nodes.length + 1];
    List<double[]> rows = new ArrayList<>();
    for (int e = 0; e < equations; e++) {
      double[] row = linearize(e, adjoints);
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
