package dev.staircase.processor.lowering;

import dev.staircase.processor.scalar.Infix;
import dev.staircase.processor.scalar.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * A polynomial system with free parameters, and the way to it and back. Each real root gives a
 * solution of the problem for each choice of branches at which no sign is negative.
 *
 * @param coefficients the value of each parameter, in those of the model the chart and the switches
 * @param wayBack the value of each unknown of the problem
 * @param pivots pairs of a divisor and its usual size
 * @param reasons why each helper is there, and what else was done
 * @param typical the coefficients at valid instances
 */
public record Lowered(
    Problem problem,
    List<Node> unknowns,
    List<Node> parameters,
    List<Node> equations,
    List<Node> coefficients,
    List<Node> chart,
    List<Node> switches,
    List<Node> branches,
    List<Node> signs,
    List<Node> wayBack,
    List<Node> pivots,
    List<String> reasons,
    List<double[]> typical) {

  static Lowered of(Typical typical, Cut cut) {
    Draft draft = typical.draft();
    List<Node> pivots = new ArrayList<>(draft.pivots);
    pivots.addAll(cut.pivots());
    return new Lowered(
        draft.problem,
        List.copyOf(draft.unknowns),
        cut.parameters(),
        cut.equations(),
        cut.values(),
        List.copyOf(draft.chart),
        List.copyOf(draft.switches),
        List.copyOf(draft.branches),
        List.copyOf(draft.signs),
        List.copyOf(draft.wayBack),
        pivots,
        draft.explanation(),
        typical.values(cut.values()));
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
