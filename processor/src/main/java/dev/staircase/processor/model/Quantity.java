package dev.staircase.processor.model;

import dev.staircase.processor.scalar.Node;
import dev.staircase.processor.scalar.Place;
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

  Array value() {
    return new Array(shape, entries);
  }
}
