package dev.staircase.processor.solver.formula;

import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import java.util.List;
import java.util.stream.Stream;

/** The part of a graph that leads from two arrays of inputs to an array of outputs. */
public final class Program {
  private final Graph graph;
  private final int firstInputs;
  private final int[] inputs;
  private final int[] outputs;
  private final int[] steps;

  public Program(Graph graph, List<Value> first, List<Value> second, List<Value> results) {
    this.graph = graph;
    firstInputs = first.size();
    inputs = Stream.concat(first.stream(), second.stream()).mapToInt(graph::nodeOf).toArray();
    outputs = results.stream().mapToInt(graph::nodeOf).toArray();
    steps =
        graph.needed(outputs).stream()
            .filter(node -> !(graph.node(node) instanceof Graph.Input))
            .toArray();
  }

  /** The nearest double, which must be an ordinary one. */
  public static double toDouble(Rational constant) {
    double value = constant.doubleValue();
    if (!Double.isFinite(value) || Math.abs(value) < Double.MIN_NORMAL) {
      throw new LimitExceededException(
          "a constant in the equations is outside the range of double; rescale the equation");
    }
    return value;
  }

  public Graph graph() {
    return graph;
  }

  /** How many of the {@link #inputs} stand in the first array. */
  public int firstInputs() {
    return firstInputs;
  }

  public int[] inputs() {
    return inputs.clone();
  }

  public int[] outputs() {
    return outputs.clone();
  }

  /** The nodes to compute, operands first. */
  public int[] steps() {
    return steps.clone();
  }

  /** For each node of the graph, the last step that reads it, or 0. */
  public int[] lastUses() {
    int[] lastUse = new int[graph.size()];
    for (int step : steps) {
      for (int operand : graph.operands(step)) {
        lastUse[operand] = step;
      }
    }
    return lastUse;
  }

  /** The number of terms and other operations. */
  public int cost() {
    int cost = 0;
    for (int step : steps) {
      cost += graph.node(step) instanceof Graph.Sum sum ? sum.terms().size() : 1;
    }
    return cost;
  }
}
