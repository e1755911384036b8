package dev.staircase.compiler.formula;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.control.Watchdog;
import dev.staircase.solver.tape.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;

/** Dimensional analysis: the changes of units under which every equation keeps its form. */
public final class ScalingSymmetries {
  /** A heavier weight would overflow a double at the first change of units. */
  private static final int MAX_WEIGHT = 256;

  private ScalingSymmetries() {}

  /**
   * A basis of the integer weights, on parameters and then unknowns, that make all sums uniform.
   */
  public static List<int[]> of(Equations system) {
    int inputs = system.parameters().size() + system.unknowns().size();
    List<Node> nodes = Graph.reach(system.values());
    // Each holds the weight of every node so far. The inputs are the first nodes of the graph.
    List<long[]> basis = new ArrayList<>();
    for (int input = 0; input < inputs; input++) {
      long[] weights = new long[Math.max(inputs, nodes.get(nodes.size() - 1).id() + 1)];
      weights[input] = 1;
      basis.add(weights);
    }
    for (Node node : nodes) {
      Watchdog.poll();
      if (node.isStep()) {
        int a = node.first().id();
        int b = node.last().id();
        basis.forEach(
            weights ->
                weights[node.id()] = weights[a] + (node.is(Operation.MULTIPLY) ? weights[b] : 0));
        if (node.isSum()) {
          requireZero(basis, weights -> weights[b] - weights[a]);
        }
        basis.removeIf(weights -> Math.abs(weights[node.id()]) > MAX_WEIGHT);
      }
    }
    return basis.stream()
        .map(weights -> Arrays.stream(weights, 0, inputs).mapToInt(w -> (int) w).toArray())
        .toList();
  }

  /** Euclid's algorithm on the basis, until one vector alone breaks the rule. That one goes. */
  private static void requireZero(List<long[]> basis, ToLongFunction<long[]> excess) {
    List<long[]> breaking = new ArrayList<>(basis);
    while (true) {
      breaking.removeIf(weights -> excess.applyAsLong(weights) == 0);
      if (breaking.size() <= 1) {
        basis.removeAll(breaking);
        return;
      }
      breaking.sort(Comparator.comparingLong(weights -> Math.abs(excess.applyAsLong(weights))));
      long[] least = breaking.get(0);
      for (long[] other : breaking.subList(1, breaking.size())) {
        long quotient = excess.applyAsLong(other) / excess.applyAsLong(least);
        Arrays.setAll(other, i -> other[i] - quotient * least[i]);
      }
    }
  }
}
