package dev.staircase.compiler.chain;

import dev.staircase.compiler.closedform.Root;
import dev.staircase.compiler.graph.Node;
import java.util.List;

/**
 * A turn about a line, or a slide along a direction, as it lies when all joints are at zero.
 *
 * @param direction of length 1
 * @param point on the line; the origin for a slide
 */
record Joint(Root root, List<Node> direction, List<Node> point) {
  boolean slides() {
    return !root.isAngle();
  }

  /** Rodrigues's formula. */
  List<Node> turn(Space space, List<Node> v, boolean backwards) {
    if (slides()) {
      return v;
    }
    List<Node> across = space.across(v, direction);
    Node sin = backwards ? space.s().negate(root.second()) : root.second();
    return space.plus(
        space.times(space.s().dot(v, direction), direction),
        space.plus(space.times(root.first(), across), space.times(sin, space.cross(direction, v))));
  }

  List<Node> move(Space space, List<Node> x, boolean backwards) {
    if (!slides()) {
      return space.plus(point, turn(space, space.minus(x, point), backwards));
    }
    List<Node> way = space.times(root.first(), direction);
    return backwards ? space.minus(x, way) : space.plus(x, way);
  }
}
