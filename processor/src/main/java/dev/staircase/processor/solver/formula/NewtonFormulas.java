package dev.staircase.processor.solver.formula;

import java.util.ArrayList;
import java.util.List;

/** The programs that check and improve a root, in the layouts that the runtime's plan describes. */
public record NewtonFormulas(Program residuals, Program linearization, Program step) {
  public static NewtonFormulas of(Equations system) {
    Graph graph = system.graph();
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < system.values().size(); i++) {
      values.add(graph.named(system.values().get(i), "equation" + i));
    }
    List<List<Value>> jacobian =
        system.unknowns().stream().map(x -> Calculus.derivatives(graph, values, x)).toList();
    List<Value> residuals = new ArrayList<>(values);
    residuals.addAll(Calculus.magnitudes(graph, values));
    List<Value> linearization = new ArrayList<>(residuals);
    for (int i = 0; i < values.size(); i++) {
      for (List<Value> column : jacobian) {
        linearization.add(column.get(i));
      }
    }
    return new NewtonFormulas(
        program(system, residuals),
        program(system, linearization),
        program(system, gaussNewton(system, values, jacobian)));
  }

  private static List<Value> gaussNewton(
      Equations system, List<Value> values, List<List<Value>> jacobian) {
    Graph graph = system.graph();
    List<Value> weights = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      int row = i;
      Value slope = Value.sum(jacobian.stream().map(it -> graph.absolute(it.get(row))).toList());
      weights.add(slope.isZero() ? slope : graph.named(graph.reciprocal(slope), "weight" + i));
    }
    LeastSquares step =
        LeastSquares.solve(
            graph,
            jacobian.stream().map(column -> weighted(graph, column, weights)).toList(),
            weighted(graph, values, weights));
    List<Value> results = new ArrayList<>();
    for (int j = 0; j < jacobian.size(); j++) {
      results.add(system.unknowns().get(j).minus(step.solution().get(j)));
    }
    results.add(graph.named(step.condition(), "condition"));
    return results;
  }

  private static List<Value> weighted(Graph graph, List<Value> column, List<Value> weights) {
    List<Value> weighted = new ArrayList<>();
    for (int i = 0; i < column.size(); i++) {
      weighted.add(graph.multiply(column.get(i), weights.get(i)));
    }
    return weighted;
  }

  private static Program program(Equations system, List<Value> results) {
    return new Program(system.graph(), system.parameters(), system.unknowns(), results);
  }
}
