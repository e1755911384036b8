package dev.staircase.compiler.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Determinants by Laplace's expansion, each minor computed once. There is no pivot to vanish, and
 * no division, but the cost doubles with each row. An entry is a polynomial, lowest degree first.
 */
public final class Minors {
  private final Graph graph;
  private final List<List<List<Node>>> rows;
  private final Map<Integer, List<Node>> known = new HashMap<>();

  public Minors(Graph graph, List<List<List<Node>>> rows) {
    this.graph = graph;
    this.rows = rows;
    known.put(0, List.of(graph.of(1)));
  }

  /** A vector that is orthogonal to the rows, of which there is one fewer than columns. */
  public static List<Node> nullVector(Graph graph, List<List<Node>> rows) {
    Minors minors =
        new Minors(graph, rows.stream().map(row -> row.stream().map(List::of).toList()).toList());
    int all = (1 << (rows.size() + 1)) - 1;
    List<Node> vector = new ArrayList<>();
    for (int j = 0; j <= rows.size(); j++) {
      Node minor = minors.of(all & ~(1 << j)).get(0);
      vector.add((rows.size() - j) % 2 == 0 ? minor : graph.negate(minor));
    }
    return vector;
  }

  /** The minor of some columns, a bit each, and as many of the first rows. */
  public List<Node> of(int columns) {
    List<Node> minor = known.get(columns);
    if (minor == null) {
      minor = expand(columns);
      known.put(columns, minor);
    }
    return minor;
  }

  private List<Node> expand(int columns) {
    List<List<Node>> row = rows.get(Integer.bitCount(columns) - 1);
    List<List<Node>> sums = new ArrayList<>(List.of(new ArrayList<>()));
    for (int j = 0; j < row.size(); j++) {
      List<Node> entry = row.get(j);
      if ((columns >> j & 1) == 0 || entry.stream().allMatch(Node::isZero)) {
        continue;
      }
      List<Node> rest = of(columns & ~(1 << j));
      boolean negative = Integer.bitCount(columns >> (j + 1)) % 2 == 1;
      for (int a = 0; a < entry.size(); a++) {
        for (int b = 0; b < rest.size(); b++) {
          while (sums.size() <= a + b) {
            sums.add(new ArrayList<>());
          }
          Node product = graph.multiply(entry.get(a), rest.get(b));
          sums.get(a + b).add(negative ? graph.negate(product) : product);
        }
      }
    }
    return sums.stream().map(graph::sum).toList();
  }
}
