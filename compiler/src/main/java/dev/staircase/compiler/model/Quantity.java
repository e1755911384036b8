package dev.staircase.compiler.model;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.text.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A declared unknown or parameter.
 *
 * @param entries row by row. Those in the last row of a pose stand in no formula that was written
 */
public record Quantity(String name, Shape shape, Kind kind, List<Node> entries, Place place) {
  /** What ties the entries to each other. */
  public enum Kind {
    FREE,
    ROTATION,
    POSE
  }

  /** One that is no pose. */
  public Quantity(String name, Shape shape, boolean isRotation, List<Node> entries, Place place) {
    this(name, shape, isRotation ? Kind.ROTATION : Kind.FREE, entries, place);
  }

  public static List<Node> flat(List<Quantity> quantities) {
    return quantities.stream().flatMap(it -> it.entries.stream()).toList();
  }

  /** The quantities, with each pose as its rotation and its translation. */
  public static List<Quantity> parts(List<Quantity> quantities) {
    return quantities.stream()
        .flatMap(it -> it.isPose() ? Stream.of(it.rotation(), it.translation()) : Stream.of(it))
        .toList();
  }

  /** Those that were declared, and those of poses. */
  public static List<Quantity> rotations(List<Quantity> quantities) {
    return parts(quantities).stream().filter(Quantity::isRotation).toList();
  }

  public boolean isRotation() {
    return kind == Kind.ROTATION;
  }

  public boolean isPose() {
    return kind == Kind.POSE;
  }

  /** Of a pose. */
  public Quantity rotation() {
    Array block = value().linearPart();
    return new Quantity(name, block.shape(), Kind.ROTATION, block.entries(), place);
  }

  /** Of a pose. */
  public Quantity translation() {
    Array offset = value().translation();
    return new Quantity(name, offset.shape(), Kind.FREE, offset.entries(), place);
  }

  /** The entries in the last row of a pose, each with its constant; none for anything else. */
  public Map<Node, Node> fixedEntries(Graph s) {
    Map<Node, Node> fixed = new LinkedHashMap<>();
    int last = shape.rows() - 1;
    for (int j = 0; isPose() && j <= last; j++) {
      fixed.put(value().at(last, j), s.of(j == last ? 1 : 0));
    }
    return fixed;
  }

  /** Whether this is one of the entries that lie between -1 and 1 by their declaration. */
  public boolean bounds(Node input) {
    return kind != Kind.FREE
        && entries.contains(input)
        && !(isPose() && value().translation().entries().contains(input));
  }

  public static String names(List<Quantity> quantities) {
    return String.join(", ", quantities.stream().map(Quantity::name).toList());
  }

  static String declaration(List<Quantity> quantities) {
    return String.join(", ", quantities.stream().map(it -> it.prefix() + it.name).toList());
  }

  private String prefix() {
    return switch (kind) {
      case POSE -> "pose(" + (shape.rows() - 1) + ") ";
      case ROTATION -> "rotation(" + shape.rows() + ") ";
      case FREE ->
          switch (shape.rank()) {
            case 0 -> "";
            case 1 -> "vector(" + shape.rows() + ") ";
            default -> "matrix(" + shape.rows() + "," + shape.columns() + ") ";
          };
    };
  }

  Array value() {
    return new Array(shape, entries);
  }

  /** What its name means in a formula. */
  Array meaning(Graph s) {
    Map<Node, Node> fixed = fixedEntries(s);
    return value().map(it -> fixed.getOrDefault(it, it));
  }
}
