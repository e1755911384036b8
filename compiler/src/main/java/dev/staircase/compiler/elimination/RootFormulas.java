package dev.staircase.compiler.elimination;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Minors;
import dev.staircase.compiler.graph.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * The reduced rows as a square matrix of polynomials in the action variable, with a row and a
 * column for each chain. It is singular exactly at the solutions, and the feet of the chains are
 * its kernel.
 */
final class RootFormulas {
  private RootFormulas() {}

  private static List<List<List<Node>>> matrix(
      Graph graph, LearntAction action, List<List<Node>> reduced) {
    List<List<List<Node>>> rows = new ArrayList<>();
    List<Integer> lengths = action.chainLengths();
    for (int r = 0; r < lengths.size(); r++) {
      List<List<Node>> row = new ArrayList<>();
      for (int c = 0, end = 0; c < lengths.size(); c++) {
        end += lengths.get(c);
        List<Node> entry = new ArrayList<>();
        for (int power = 0; power < lengths.get(c); power++) {
          entry.add(graph.negate(reduced.get(r).get(end - 1 - power)));
        }
        if (c == r) {
          entry.add(graph.of(1));
        }
        row.add(entry);
      }
      rows.add(row);
    }
    return rows;
  }

  /** The determinant, which is monic. Lowest degree first. */
  static List<Node> polynomial(Graph graph, LearntAction action, List<List<Node>> reduced) {
    return new Minors(graph, matrix(graph, action, reduced))
        .of((1 << action.chainLengths().size()) - 1);
  }

  /** One step of Laguerre's method, which converges cubically, and from far away. */
  static Node refined(Graph graph, List<Node> polynomial, Node x) {
    int degree = polynomial.size() - 1;
    Node value = polynomial.get(degree);
    Node slope = graph.of(0);
    Node halfCurvature = graph.of(0);
    for (int i = degree - 1; i >= 0; i--) {
      halfCurvature = graph.add(graph.multiply(halfCurvature, x), slope);
      slope = graph.add(graph.multiply(slope, x), value);
      value = graph.add(graph.multiply(value, x), polynomial.get(i));
    }
    Node square = graph.multiply(slope, slope);
    Node radicand =
        graph.dot(
            List.of(graph.of((degree - 1L) * (degree - 1)), graph.of(-2L * degree * (degree - 1))),
            List.of(square, graph.multiply(value, halfCurvature)));
    Node root = graph.sqrt(graph.abs(radicand));
    Node step =
        graph.divide(
            graph.multiply(value, slope),
            graph.add(square, graph.multiply(graph.abs(slope), root)));
    return graph.subtract(x, graph.multiply(graph.of(degree), step));
  }

  /** The unknowns at a root of the polynomial. */
  static List<Node> point(
      Graph graph, LearntAction action, List<List<Node>> reduced, Node x, double[] mirror) {
    List<Node> powers = new ArrayList<>(List.of(graph.of(1)));
    for (int power = 1; power <= action.basis().size(); power++) {
      powers.add(
          graph.multiply(powers.get(power / 2), power == 1 ? x : powers.get(power - power / 2)));
    }
    int chains = action.chainLengths().size();
    List<Node> kernel =
        Minors.nullVector(
            graph,
            matrix(graph, action, reduced).subList(0, chains - 1).stream()
                .map(row -> row.stream().map(entry -> graph.dot(entry, powers)).toList())
                .toList());
    Node inverse = graph.invert(kernel.get(chains - 1));
    List<Node> monomials = new ArrayList<>();
    for (int c = 0; c < chains; c++) {
      Node foot = c == chains - 1 ? graph.of(1) : graph.multiply(kernel.get(c), inverse);
      for (int power = action.chainLengths().get(c) - 1; power >= 0; power--) {
        monomials.add(graph.multiply(foot, powers.get(power)));
      }
    }
    List<Node> point = new ArrayList<>();
    for (int row : action.unknownRows()) {
      int j = point.size();
      Node reading =
          j == action.variable()
              ? x
              : row < reduced.size()
                  ? graph.dot(reduced.get(row), monomials)
                  : monomials.get(row - reduced.size());
      boolean odd = action.squared() && mirror[j] < 0;
      point.add(odd ? graph.divide(reading, graph.sqrt(x)) : reading);
    }
    return point;
  }
}
