package dev.staircase.processor.scalar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Evaluates some formulas in {@code double}, again and again. */
public final class Doubles {
  private final List<Node> nodes;
  private final int[][] operands;
  private final double[] start;
  private final int[] inputs;
  private final int[] outputs;

  /** An input that is not listed has no value. */
  public Doubles(List<Node> inputs, List<Node> outputs) {
    nodes = Scalars.reach(outputs);
    Map<Node, Integer> slots = new HashMap<>();
    nodes.forEach(node -> slots.put(node, slots.size()));
    start = new double[nodes.size() + 1];
    operands = new int[nodes.size()][];
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      start[i] = node.isConstant() ? node.value().doubleValue() : Double.NaN;
      operands[i] = slotsOf(node.operands(), slots);
    }
    this.inputs = slotsOf(inputs, slots);
    this.outputs = slotsOf(outputs, slots);
  }

  /** An input that nothing reads gets the spare slot at the end. */
  private static int[] slotsOf(List<Node> nodes, Map<Node, Integer> slots) {
    return nodes.stream().mapToInt(node -> slots.getOrDefault(node, slots.size())).toArray();
  }

  public double[] at(double... point) {
    double[] values = start.clone();
    for (int i = 0; i < inputs.length; i++) {
      values[inputs[i]] = point[i];
    }
    for (int i = 0; i < operands.length; i++) {
      int[] read = operands[i];
      if (read.length > 0) {
        values[i] = nodes.get(i).operation().apply(values[read[0]], values[read[read.length - 1]]);
      }
    }
    double[] results = new double[outputs.length];
    for (int i = 0; i < outputs.length; i++) {
      results[i] = values[outputs[i]];
    }
    return results;
  }
}
