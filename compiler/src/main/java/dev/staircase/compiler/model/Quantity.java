package dev.staircase.compiler.model;

import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.text.Place;
import java.util.List;

/**
 * A declared unknown or parameter.
 *
 * @param entries row by row
 */
public record Quantity(
    String name, Shape shape, boolean isRotation, List<Node> entries, Place place) {
  public static List<Node> flat(List<Quantity> quantities) {
    return quantities.stream().flatMap(it -> it.entries.stream()).toList();
  }

  static String declaration(List<Quantity> quantities) {
    return String.join(", ", quantities.stream().map(it -> it.prefix() + it.name).toList());
  }

  private String prefix() {
    if (shape.rank() == 2 && !isRotation) {
      return "matrix(" + shape.rows() + "," + shape.columns() + ") ";
    }
    return shape.rank() == 0 ? "" : (isRotation ? "rotation(" : "vector(") + shape.rows() + ") ";
  }

  Array value() {
    return new Array(shape, entries);
  }
}
