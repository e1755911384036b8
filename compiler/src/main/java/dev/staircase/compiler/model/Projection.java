package dev.staircase.compiler.model;

import dev.staircase.compiler.graph.Derivatives;
import dev.staircase.compiler.graph.ErrorBounds;
import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.tape.Program;
import dev.staircase.control.Watchdog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Moves points to where some formulas are zero, by the shortest steps of Newton's method. */
public final class Projection {
  private static final int STEPS = 60;

  /** A gradient of which no more than this part is new follows from the others. */
  private static final double FLAT = 1e-7;

  private final int equations;
  private final int inputs;

  /** The values of the formulas, their sizes, and their derivatives by each input in turn. */
  private final Program linearization;

  public Projection(Graph graph, List<Node> inputs, List<Node> zeros, ErrorBounds sizes) {
    List<Node> results = new ArrayList<>(zeros);
    zeros.forEach(zero -> results.add(sizes.of(zero)));
    inputs.forEach(input -> results.addAll(Derivatives.by(graph, input).of(zeros)));
    linearization = Program.of(graph, inputs, results);
    equations = zeros.size();
    this.inputs = inputs.size();
  }

  /** The first formula that is farther from zero than this fraction of its size, or -1. */
  public int firstBroken(double[] point, double tolerance) {
    return firstBrokenIn(linearization.at(point), tolerance);
  }

  private int firstBrokenIn(double[] results, double tolerance) {
    return IntStream.range(0, equations)
        .filter(
            e ->
                !(Math.abs(results[e])
                    <= tolerance * results[equations + e] + 0 * results[equations + e]))
        .findFirst()
        .orElse(-1);
  }

  /**
   * Moves the point, and tells whether it arrived.
   *
   * @param units in which each input's share of a step is measured
   * @param rank how many of the formulas are independent at most
   */
  public boolean project(double[] point, IntToDoubleFunction units, int rank, double tolerance) {
    for (int step = 0; step < STEPS; step++) {
      Watchdog.poll();
      double[] results = linearization.at(point);
      if (firstBrokenIn(results, tolerance) < 0) {
        return Arrays.stream(point).allMatch(Double::isFinite);
      }
      List<double[]> rows = gradients(results, units);
      rows.forEach(row -> scale(row, Math.sqrt(dot(row, row))));
      for (double[] axis : orthogonalized(rows, rank)) {
        double length = axis[inputs] / dot(axis, axis);
        for (int j = 0; j < inputs; j++) {
          double moved = point[j] - length * axis[j] * units.applyAsDouble(j);
          point[j] = Math.abs(moved) < 1e-12 * Math.abs(point[j]) ? 0 : moved;
        }
      }
    }
    return false;
  }

  /** Whether the formulas fix the last so many inputs, so that these are a simple root. */
  public boolean fixes(double[] point, int count) {
    double[] results = linearization.at(point);
    List<double[]> rows = gradients(results, j -> j < inputs - count ? 0 : 1);
    IntStream.range(0, equations).forEach(e -> scale(rows.get(e), results[equations + e]));
    return orthogonalized(rows, count).size() == count;
  }

  /** Each is followed by its formula's value. */
  private List<double[]> gradients(double[] results, IntToDoubleFunction units) {
    List<double[]> rows = new ArrayList<>();
    for (int e = 0; e < equations; e++) {
      double[] row = new double[inputs + 1];
      for (int j = 0; j < inputs; j++) {
        row[j] = results[(2 + j) * equations + e] * units.applyAsDouble(j);
      }
      row[inputs] = results[e];
      rows.add(row);
    }
    return rows;
  }

  private static void scale(double[] row, double size) {
    Arrays.setAll(row, j -> row[j] / (size + Double.MIN_NORMAL));
  }

  /** Gram-Schmidt, longest row first. */
  private List<double[]> orthogonalized(List<double[]> rows, int most) {
    List<double[]> axes = new ArrayList<>();
    while (axes.size() < most && !rows.isEmpty()) {
      double[] axis = Collections.max(rows, Comparator.comparingDouble(row -> dot(row, row)));
      double square = dot(axis, axis);
      if (!(square > FLAT * FLAT)) {
        break;
      }
      rows.remove(axis);
      axes.add(axis);
      for (double[] row : rows) {
        double share = dot(row, axis) / square;
        Arrays.setAll(row, j -> row[j] - share * axis[j]);
      }
    }
    return axes;
  }

  private double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < inputs; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
