package dev.staircase.compiler.chain;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.tape.Program;
import java.util.Arrays;
import java.util.List;

/** The values of formulas at a few generic points, by which their geometry is told. */
record Probe(Graph s, List<Node> inputs, List<double[]> points) {
  /** Of a length or a unit vector: what is equal on paper differs by no more. */
  static final double ROUNDING = 2e-14;

  /** A row for each point. */
  double[][] of(List<Node> formulas) {
    Program program = Program.of(s, inputs, formulas);
    return points.stream().map(program::at).toArray(double[][]::new);
  }

  /** The largest size of any of them at any point; NaN if one has no value. */
  double largest(List<Node> formulas) {
    return Arrays.stream(of(formulas))
        .flatMapToDouble(Arrays::stream)
        .map(Math::abs)
        .reduce(0, Math::max);
  }

  boolean vanish(List<Node> formulas, double scale) {
    return largest(formulas) <= ROUNDING * scale;
  }
}
