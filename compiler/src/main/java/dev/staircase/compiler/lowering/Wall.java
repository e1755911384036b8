package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Infix;
import dev.staircase.compiler.graph.Node;
import dev.staircase.compiler.model.FlatModel.Condition;
import java.util.List;

/**
 * A place where a least value can lie without a zero slope.
 *
 * @param formula what is not negative beside an edge; or else the absolute value or the root
 * @param zeros what vanishes on the wall. That of an edge grows towards the inside
 * @param pins conditions that tell the wall from other points where those vanish
 */
record Wall(Kind kind, Node formula, List<Node> zeros, List<Condition> pins) {
  enum Kind {
    /** Where a closed condition ties. */
    EDGE,
    /** Where an absolute value is zero. */
    KINK,
    /** Where a root of squares is zero, and has no slope. */
    APEX,
    /** Where any other root ends, with an infinite slope. */
    RIM
  }

  boolean isRoot() {
    return kind == Kind.APEX || kind == Kind.RIM;
  }

  String equation() {
    return String.join(" = ", zeros.stream().map(Infix::of).toList()) + " = 0";
  }
}
