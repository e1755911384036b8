package dev.staircase.compiler.chain;

import dev.staircase.compiler.graph.Node;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rigid motion, as the images of the three axes and of the origin. */
record Frame(Space space, List<List<Node>> axes, List<Node> origin) {
  /** Takes the twelve formulas in the order of {@link #flat}. */
  static Frame of(Space space, List<Node> flat) {
    return new Frame(
        space,
        List.of(flat.subList(0, 3), flat.subList(3, 6), flat.subList(6, 9)),
        flat.subList(9, 12));
  }

  List<Node> flat() {
    return Stream.concat(axes.stream(), Stream.of(origin)).flatMap(List::stream).toList();
  }

  List<Node> turn(List<Node> v) {
    return IntStream.range(0, 3)
        .mapToObj(i -> space.s().dot(axes.stream().map(it -> it.get(i)).toList(), v))
        .toList();
  }

  List<Node> turnBack(List<Node> v) {
    return axes.stream().map(it -> space.s().dot(it, v)).toList();
  }

  List<Node> move(List<Node> point) {
    return space.plus(turn(point), origin);
  }

  List<Node> moveBack(List<Node> point) {
    return turnBack(space.minus(point, origin));
  }

  Frame inverse() {
    return new Frame(
        space, space.axes().stream().map(this::turnBack).toList(), moveBack(space.vector(0, 0, 0)));
  }

  /** The motion that does the other first. */
  Frame after(Frame other) {
    return new Frame(space, other.axes.stream().map(this::turn).toList(), move(other.origin));
  }
}
