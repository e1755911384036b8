package dev.staircase.compiler.model;

import dev.staircase.compiler.graph.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A scalar, a vector or a matrix of formulas, row by row. */
record Array(Shape shape, List<Node> entries) {
  static Array of(Node scalar) {
    return new Array(Shape.SCALAR, List.of(scalar));
  }

  static Array vector(List<Node> entries) {
    return new Array(Shape.vector(entries.size()), entries);
  }

  static Array of(Shape shape, BiFunction<Integer, Integer, Node> entry) {
    List<Node> entries = new ArrayList<>();
    for (int i = 0; i < shape.size(); i++) {
      entries.add(entry.apply(i / shape.columns(), i % shape.columns()));
    }
    return new Array(shape, entries);
  }

  boolean isScalar() {
    return shape.rank() == 0;
  }

  Node at(int row, int column) {
    return entries.get(row * shape.columns() + column);
  }

  List<Node> row(int row) {
    return entries.subList(row * shape.columns(), (row + 1) * shape.columns());
  }

  List<Node> column(int column) {
    return IntStream.range(0, shape.rows()).mapToObj(row -> at(row, column)).toList();
  }

  /** Of a homogeneous matrix: all but its last row and column. */
  Array linearPart() {
    return of(Shape.matrix(shape.rows() - 1, shape.columns() - 1), this::at);
  }

  /** Of a homogeneous matrix. */
  Array translation() {
    return vector(column(shape.columns() - 1).subList(0, shape.rows() - 1));
  }

  Array map(UnaryOperator<Node> function) {
    return new Array(shape, entries.stream().map(function).toList());
  }
}
