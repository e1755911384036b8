package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Infix;
import dev.staircase.compiler.graph.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * A polynomial system with free parameters, and the way to it and back. Each real root gives a
 * solution of the model for each choice of branches at which no sign is negative.
 *
 * @param coefficients the value of each parameter, in those of the model the chart and the switches
 * @param recovered the value of each unknown of the source
 * @param pivots pairs of a divisor and its usual size
 * @param reasons why each helper is there, and what else was done
 * @param typical the coefficients at valid instances
 */
public record LoweredSystem(
    ModelEquations source,
    List<Node> unknowns,
    List<Node> parameters,
    List<Node> equations,
    List<Node> coefficients,
    List<Node> chart,
    List<Node> switches,
    List<Node> branches,
    List<Node> signs,
    List<Node> recovered,
    List<Node> pivots,
    List<String> reasons,
    List<double[]> typical) {

  static LoweredSystem of(SampleValues sampled, CoefficientMap cut) {
    IntermediateSystem system = sampled.system();
    List<Node> pivots = new ArrayList<>(system.pivots);
    pivots.addAll(cut.pivots());
    return new LoweredSystem(
        system.source,
        List.copyOf(system.unknowns),
        cut.parameters(),
        cut.equations(),
        cut.values(),
        List.copyOf(system.chart),
        List.copyOf(system.switches),
        List.copyOf(system.branches),
        List.copyOf(system.signs),
        List.copyOf(system.recovered),
        pivots,
        system.explanation(),
        sampled.values(cut.values()));
  }

  /** The system for people to read, with long formulas cut short. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("variables: " + String.join(", ", unknowns.stream().map(Node::name).toList()));
    equations.forEach(f -> lines.add(Infix.of(f) + " = 0"));
    for (int i = 0; i < parameters.size(); i++) {
      lines.add("with " + parameters.get(i).name() + " = " + Infix.of(coefficients.get(i)));
    }
    return lines;
  }
}
