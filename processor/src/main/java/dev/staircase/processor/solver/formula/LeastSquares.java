package dev.staircase.processor.solver.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A linear least-squares problem solved by formulas. Modified Gram-Schmidt needs neither a pivot
 * nor a square root, so the code has no branch.
 */
final class LeastSquares {
  private LeastSquares() {}

  static List<Value> solve(Graph graph, List<List<Value>> matrixColumns, List<Value> right) {
    int size = matrixColumns.size();
    List<List<Value>> columns = new ArrayList<>(matrixColumns);
    columns.add(right);
    Value[][] shares = new Value[size][size + 1];
    for (int k = 0; k < size; k++) {
      List<Value> axis = columns.get(k);
      Value inverse = graph.named(graph.reciprocal(graph.dot(axis, axis)), "inverseLength" + k);
      for (int j = k + 1; j <= size; j++) {
        Value share = graph.multiply(graph.dot(axis, columns.get(j)), inverse);
        shares[k][j] = graph.named(share, "share" + k + "_" + j);
        columns.set(j, withoutShare(graph, columns.get(j), shares[k][j], axis));
      }
    }
    Value[] solution = new Value[size];
    for (int k = size - 1; k >= 0; k--) {
      solution[k] = shares[k][size];
      for (int j = k + 1; j < size; j++) {
        solution[k] = solution[k].minus(graph.multiply(shares[k][j], solution[j]));
      }
      solution[k] = graph.named(solution[k], "solution" + k);
    }
    return Arrays.asList(solution);
  }

  private static List<Value> withoutShare(
      Graph graph, List<Value> column, Value share, List<Value> axis) {
    List<Value> rest = new ArrayList<>();
    for (int i = 0; i < column.size(); i++) {
      Value entry = column.get(i);
      Value shared = entry.isZero() ? entry : Value.ofNode(graph.nodeOf(entry));
      rest.add(shared.minus(graph.multiply(share, axis.get(i))));
    }
    return rest;
  }
}
