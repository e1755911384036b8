package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.ErrorBounds;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.Quantity;
import dev.staircase.compiler.tape.Program;
import dev.staircase.solver.plan.Charts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;

/** The values that formulas in the parameters take at some valid instances, in the first chart. */
record SampleValues(IntermediateSystem system, List<double[]> samples) {
  private static final int FOR_SIZES = 8;

  /** A value that cancels to this fraction is zero by some relation, and has no size of its own. */
  private static final double CANCELLED = 1e-11;

  List<double[]> values(List<Node> formulas) {
    List<Node> inputs = new ArrayList<>(Quantity.flat(system.model().parameters()));
    inputs.addAll(system.chart);
    inputs.addAll(system.switches);
    double[] chart = Charts.numbers(0, system.chart.size());
    Program program = Program.of(system.s, inputs, formulas);
    Random random = new Random(1);
    List<double[]> values = new ArrayList<>();
    for (double[] sample : samples) {
      DoubleStream signs = random.doubles(system.switches.size()).map(it -> it < 0.5 ? -1 : 1);
      DoubleStream rest = DoubleStream.concat(Arrays.stream(chart), signs);
      values.add(program.at(DoubleStream.concat(Arrays.stream(sample), rest).toArray()));
    }
    return values;
  }

  /** The mean binary exponent of each formula; NaN for one that is zero throughout. */
  double[] exponents(List<Node> formulas) {
    SampleValues few =
        new SampleValues(system, samples.subList(0, Math.min(FOR_SIZES, samples.size())));
    ErrorBounds sizes = new ErrorBounds(system.s, system.s::abs);
    List<double[]> values = few.values(formulas);
    // The bound on a long elimination is far too large to judge by.
    List<double[]> bounds =
        system.pivots.isEmpty() ? few.values(formulas.stream().map(sizes::of).toList()) : values;
    double[] exponents = new double[formulas.size()];
    for (int j = 0; j < exponents.length; j++) {
      double sum = 0;
      int count = 0;
      for (int i = 0; i < values.size(); i++) {
        if (Math.abs(values.get(i)[j]) > CANCELLED * bounds.get(i)[j] && values.get(i)[j] != 0) {
          sum += Math.getExponent(values.get(i)[j]) + 0.5;
          count++;
        }
      }
      exponents[j] = count == 0 ? Double.NaN : sum / count;
    }
    return exponents;
  }
}
