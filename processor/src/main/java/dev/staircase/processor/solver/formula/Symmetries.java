package dev.staircase.processor.solver.formula;

import dev.staircase.control.Watchdog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Dimensional analysis: the changes of units under which every equation keeps its form. */
public final class Symmetries {
  /** A heavier weight would overflow a double at the first change of units. */
  private static final int MAX_WEIGHT = 256;

  private Symmetries() {}

  /**
   * A basis of the integer weights, on parameters and then unknowns, that make all sums uniform.
   */
  public static List<int[]> of(Equations system) {
    Graph graph = system.graph();
    int inputs = system.parameters().size() + system.unknowns().size();
    int[] nodes =
        graph.needed(system.values().stream().mapToInt(graph::nodeOf).toArray()).stream().toArray();
    // Each holds the weight of every node so far. The inputs are the nodes from 1 up.
    List<long[]> basis = new ArrayList<>();
    for (int input = 1; input <= inputs; input++) {
      long[] weights = new long[Math.max(inputs, nodes[nodes.length - 1]) + 1];
      weights[input] = 1;
      basis.add(weights);
    }
    for (int node : nodes) {
      Watchdog.poll();
      if (graph.node(node) instanceof Graph.Sum sum && !sum.terms().isEmpty()) {
        basis.forEach(weights -> weights[node] = weight(weights, sum.terms().get(0)));
        sum.terms().forEach(term -> requireSameWeight(basis, node, term));
        basis.removeIf(weights -> Math.abs(weights[node]) > MAX_WEIGHT);
      }
    }
    return basis.stream()
        .map(weights -> Arrays.stream(weights, 1, inputs + 1).mapToInt(w -> (int) w).toArray())
        .toList();
  }

  /** Euclid's algorithm on the basis, until one vector alone breaks the rule. That one goes. */
  private static void requireSameWeight(List<long[]> basis, int node, Value.Term term) {
    List<long[]> breaking = new ArrayList<>(basis);
    while (true) {
      breaking.removeIf(weights -> excess(weights, node, term) == 0);
      if (breaking.size() <= 1) {
        basis.removeAll(breaking);
        return;
      }
      breaking.sort(Comparator.comparingLong(weights -> Math.abs(excess(weights, node, term))));
      long[] least = breaking.get(0);
      for (long[] other : breaking.subList(1, breaking.size())) {
        long quotient = excess(other, node, term) / excess(least, node, term);
        Arrays.setAll(other, i -> other[i] - quotient * least[i]);
      }
    }
  }

  private static long excess(long[] weights, int node, Value.Term term) {
    return weight(weights, term) - weights[node];
  }

  private static long weight(long[] weights, Value.Term term) {
    return weights[term.left()] + weights[term.right()];
  }
}
