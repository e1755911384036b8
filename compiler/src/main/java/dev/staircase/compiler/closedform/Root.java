package dev.staircase.compiler.closedform;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;
import java.util.List;

/**
 * The inputs that take what a step finds: a cosine and a sine, or one value twice.
 *
 * @param drift how far it moves, for each unit of relative error in what it was computed from
 */
public record Root(String name, Node first, Node second, Node drift) {
  public static Root ofAngle(Graph s, String name) {
    return new Root(
        name, s.unknown("cos_" + name), s.unknown("sin_" + name), s.unknown("drift_" + name));
  }

  public static Root ofLength(Graph s, String name) {
    Node value = s.unknown(name);
    return new Root(name, value, value, s.unknown("drift_" + name));
  }

  public boolean isAngle() {
    return !first.equals(second);
  }

  public List<Node> places() {
    return List.of(first, second, drift);
  }
}
