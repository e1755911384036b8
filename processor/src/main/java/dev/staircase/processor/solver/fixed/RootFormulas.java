package dev.staircase.processor.solver.fixed;

import dev.staircase.field.Rational;
import dev.staircase.processor.solver.elimination.LearntAction;
import dev.staircase.processor.solver.formula.Graph;
import dev.staircase.processor.solver.formula.Minors;
import dev.staircase.processor.solver.formula.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * The reduced rows as a square matrix of polynomials in the action variable, with a row and a
 * column for each chain. It is singular exactly at the solutions, and the feet of the chains are
 * its kernel.
 */
final class RootFormulas {
  private RootFormulas() {}

  private static List<List<List<Value>>> matrix(LearntAction action, List<List<Value>> reduced) {
    List<List<List<Value>>> rows = new ArrayList<>();
    List<Integer> lengths = action.chainLengths();
    for (int r = 0; r < lengths.size(); r++) {
      List<List<Value>> row = new ArrayList<>();
      for (int c = 0, end = 0; c < lengths.size(); c++) {
        end += lengths.get(c);
        List<Value> entry = new ArrayList<>();
        for (int power = 0; power < lengths.get(c); power++) {
          entry.add(reduced.get(r).get(end - 1 - power).negate());
        }
        if (c == r) {
          entry.add(Value.ONE);
        }
        row.add(entry);
      }
      rows.add(row);
    }
    return rows;
  }

  /** The determinant, which is monic. Lowest degree first. */
  static List<Value> polynomial(Graph graph, LearntAction action, List<List<Value>> reduced) {
    return new Minors(graph, matrix(action, reduced)).of((1 << action.chainLengths().size()) - 1);
  }

  /** One step of Laguerre's method, which converges cubically, and from far away. */
  static Value refined(Graph graph, List<Value> polynomial, Value x) {
    int degree = polynomial.size() - 1;
    Value value = polynomial.get(degree);
    Value slope = Value.ZERO;
    Value halfCurvature = Value.ZERO;
    for (int i = degree - 1; i >= 0; i--) {
      halfCurvature = graph.atom(graph.multiply(halfCurvature, x).plus(slope));
      slope = graph.atom(graph.multiply(slope, x).plus(value));
      value = graph.atom(graph.multiply(value, x).plus(polynomial.get(i)));
    }
    Value square = graph.atom(graph.multiply(slope, slope));
    Value radicand =
        square
            .times(Rational.of((degree - 1L) * (degree - 1)))
            .minus(
                graph
                    .multiply(value, halfCurvature)
                    .times(Rational.of(2L * degree * (degree - 1))));
    Value root = graph.squareRoot(graph.absolute(radicand));
    Value inverse = graph.reciprocal(square.plus(graph.multiply(graph.absolute(slope), root)));
    return x.minus(
        graph.multiply(graph.multiply(value, slope), inverse).times(Rational.of(degree)));
  }

  /** The unknowns at a root of the polynomial. */
  static List<Value> point(
      Graph graph, LearntAction action, List<List<Value>> reduced, Value x, double[] mirror) {
    List<Value> powers = new ArrayList<>(List.of(Value.ONE));
    for (int power = 1; power <= action.basis().size(); power++) {
      powers.add(
          graph.atom(
              graph.multiply(
                  powers.get(power / 2), power == 1 ? x : powers.get(power - power / 2))));
    }
    int chains = action.chainLengths().size();
    List<Value> kernel =
        Minors.nullVector(
            graph,
            matrix(action, reduced).subList(0, chains - 1).stream()
                .map(
                    row -> row.stream().map(entry -> graph.atom(graph.dot(entry, powers))).toList())
                .toList());
    Value inverse = graph.reciprocal(kernel.get(chains - 1));
    List<Value> monomials = new ArrayList<>();
    for (int c = 0; c < chains; c++) {
      Value foot = c == chains - 1 ? Value.ONE : graph.atom(graph.multiply(kernel.get(c), inverse));
      for (int power = action.chainLengths().get(c) - 1; power >= 0; power--) {
        monomials.add(graph.multiply(foot, powers.get(power)));
      }
    }
    List<Value> point = new ArrayList<>();
    for (int row : action.unknownRows()) {
      int j = point.size();
      Value reading =
          j == action.variable()
              ? x
              : row < reduced.size()
                  ? graph.dot(reduced.get(row), monomials)
                  : monomials.get(row - reduced.size());
      boolean odd = action.squared() && mirror[j] < 0;
      point.add(odd ? graph.multiply(reading, graph.reciprocal(graph.squareRoot(x))) : reading);
    }
    return point;
  }
}
