package dev.staircase.compiler.chain;

import dev.staircase.compiler.graph.Node;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What some joints may leave in place: a point, a direction, or a plane, which has both.
 *
 * @param point empty for a direction
 * @param direction of length 1, or empty for a point
 */
record Figure(List<Node> point, List<Node> direction) {
  boolean isPoint() {
    return direction.isEmpty();
  }

  boolean isDirection() {
    return point.isEmpty();
  }

  Figure map(UnaryOperator<List<Node>> move, UnaryOperator<List<Node>> turn) {
    return new Figure(
        isDirection() ? point : move.apply(point), isPoint() ? direction : turn.apply(direction));
  }

  /**
   * Whether the two have a measure that is linear in the cosine and the sine of a turn of either.
   */
  boolean compares(Figure other) {
    return isDirection()
        ? other.isDirection()
        : !other.isDirection() && (isPoint() || other.isPoint());
  }

  /**
   * That measure, which no rigid motion of both changes: a cosine, a height, or a squared distance.
   */
  Node measure(Space space, Figure other) {
    if (isDirection()) {
      return space.s().dot(direction, other.direction);
    }
    List<Node> way = isPoint() ? space.minus(point, other.point) : space.minus(other.point, point);
    return isPoint() && other.isPoint()
        ? space.square(way)
        : space.s().dot(way, isPoint() ? other.direction : direction);
  }

  String name() {
    return isPoint() ? "a point" : isDirection() ? "a direction" : "a plane";
  }
}
