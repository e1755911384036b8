package dev.staircase.compiler.chain;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.Rotations;
import dev.staircase.field.Rational;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Vectors of space whose coordinates are formulas. */
record Space(Graph s) {
  Node number(double value) {
    return s.of(Rational.of(new BigDecimal(value)));
  }

  List<Node> vector(double x, double y, double z) {
    return List.of(number(x), number(y), number(z));
  }

  List<List<Node>> axes() {
    return List.of(vector(1, 0, 0), vector(0, 1, 0), vector(0, 0, 1));
  }

  List<Node> plus(List<Node> u, List<Node> v) {
    return IntStream.range(0, 3).mapToObj(i -> s.add(u.get(i), v.get(i))).toList();
  }

  List<Node> minus(List<Node> u, List<Node> v) {
    return IntStream.range(0, 3).mapToObj(i -> s.subtract(u.get(i), v.get(i))).toList();
  }

  List<Node> times(Node factor, List<Node> v) {
    return v.stream().map(it -> s.multiply(factor, it)).toList();
  }

  List<Node> cross(List<Node> u, List<Node> v) {
    return Rotations.cross(s, u, v);
  }

  Node square(List<Node> v) {
    return s.dot(v, v);
  }

  /** The sum of the sizes of the coordinates. */
  Node extent(List<Node> v) {
    return s.sum(v.stream().map(s::abs).toList());
  }

  List<Node> unit(List<Node> v) {
    return times(s.invert(s.sqrt(square(v))), v);
  }

  /** The part that is perpendicular to a unit vector. */
  List<Node> across(List<Node> v, List<Node> unit) {
    return minus(v, times(s.dot(v, unit), unit));
  }
}
