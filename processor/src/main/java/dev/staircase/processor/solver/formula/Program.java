package dev.staircase.processor.solver.formula;

import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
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

  /**
   * For each node its place in a tape, where slot 0 holds 1 and the inputs follow. A slot is used
   * again as soon as its value is dead, which keeps the work in the cache.
   */
  public int[] slots() {
    int[] slots = new int[graph.size()];
    for (int i = 0; i < inputs.length; i++) {
      slots[inputs[i]] = 1 + i;
    }
    int[] lastUse = lastUses();
    for (int output : outputs) {
      lastUse[output] = Integer.MAX_VALUE;
    }
    int count = 1 + inputs.length;
    Deque<Integer> free = new ArrayDeque<>();
    for (int step : steps) {
      slots[step] = free.isEmpty() ? count++ : free.pop();
      for (int operand : graph.operands(step)) {
        if (lastUse[operand] == step && slots[operand] > inputs.length) {
          free.push(slots[operand]);
          lastUse[operand] = 0;
        }
      }
    }
    return slots;
  }

  public int slotCount() {
    return 1 + Arrays.stream(slots()).max().orElseThrow();
  }

  /** The distinct factors of the terms, in the order of their first use. */
  public List<Rational> constants() {
    return Arrays.stream(steps)
        .mapToObj(graph::node)
        .flatMap(node -> node instanceof Graph.Sum sum ? sum.terms().stream() : Stream.empty())
        .map(Value.Term::factor)
        .distinct()
        .toList();
  }

  /** The outputs for each array of inputs, in {@code double}. */
  public List<double[]> evaluate(List<double[]> given) {
    double[][] values = new double[graph.size()][];
    values[Graph.ONE] = given.stream().mapToDouble(unused -> 1).toArray();
    for (int i = 0; i < inputs.length; i++) {
      int index = i;
      values[inputs[i]] = given.stream().mapToDouble(row -> row[index]).toArray();
    }
    for (int step : steps) {
      double[] value = new double[given.size()];
      if (graph.node(step) instanceof Graph.Unary unary) {
        Arrays.setAll(value, k -> unary.function().apply(values[unary.operand()][k]));
      } else {
        for (Value.Term term : ((Graph.Sum) graph.node(step)).terms()) {
          double factor = toDouble(term.factor());
          Arrays.setAll(
              value, k -> value[k] + factor * values[term.left()][k] * values[term.right()][k]);
        }
      }
      values[step] = value;
    }
    return IntStream.range(0, given.size())
        .mapToObj(k -> Arrays.stream(outputs).mapToDouble(output -> values[output][k]).toArray())
        .toList();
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
