package dev.staircase.compiler.formula;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A linear least-squares problem solved by formulas. Modified Gram-Schmidt needs neither a pivot
 * nor a square root, so the code has no branch.
 */
final class LeastSquares {
  private LeastSquares() {}

  static List<Node> solve(Graph graph, List<List<Node>> matrixColumns, List<Node> right) {
    int size = matrixColumns.size();
    List<List<Node>> columns = new ArrayList<>(matrixColumns);
    columns.add(right);
    Node[][] shares = new Node[size][size + 1];
    for (int k = 0; k < size; k++) {
      List<Node> axis = columns.get(k);
      Node inverse = graph.named(graph.invert(graph.dot(axis, axis)), "inverseLength" + k);
      for (int j = k + 1; j <= size; j++) {
        Node share = graph.multiply(graph.dot(axis, columns.get(j)), inverse);
        shares[k][j] = graph.named(share, "share" + k + "_" + j);
        columns.set(j, without(graph, columns.get(j), shares[k][j], axis));
      }
    }
    Node[] solution = new Node[size];
    for (int k = size - 1; k >= 0; k--) {
      solution[k] = shares[k][size];
      for (int j = k + 1; j < size; j++) {
        solution[k] = graph.subtract(solution[k], graph.multiply(shares[k][j], solution[j]));
      }
      solution[k] = graph.named(solution[k], "solution" + k);
    }
    return Arrays.asList(solution);
  }

  private static List<Node> without(Graph graph, List<Node> column, Node share, List<Node> axis) {
    return IntStream.range(0, column.size())
        .mapToObj(i -> graph.subtract(column.get(i), graph.multiply(share, axis.get(i))))
        .toList();
  }
}
