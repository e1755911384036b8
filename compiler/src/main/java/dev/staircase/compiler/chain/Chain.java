package dev.staircase.compiler.chain;

import dev.staircase.compiler.graph.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * A block as a product of exponentials: the motions of the joints, one after another, make the
 * goal.
 *
 * @param values of the unknowns of the polynomial form, in the joints' roots
 * @param references directions that are fixed to one link or another
 */
record Chain(List<Joint> joints, Frame goal, List<Node> values, List<List<Node>> references) {
  /** As the runtime's {@code SixJointLoop} takes it, if there are six joints. */
  List<Node> geometry() {
    List<Node> geometry = new ArrayList<>();
    joints.forEach(
        it -> {
          geometry.addAll(it.direction());
          geometry.addAll(it.point());
        });
    for (int row = 0; row < 3; row++) {
      for (List<Node> axis : goal.axes()) {
        geometry.add(axis.get(row));
      }
      geometry.add(goal.origin().get(row));
    }
    return geometry;
  }
}
