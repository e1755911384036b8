package dev.staircase.compiler.lowering;

import dev.staircase.compiler.graph.Graph;
import dev.staircase.compiler.graph.Node;

/** The cosine and the sine of an angle. */
public record Turn(Node cos, Node sin) {
  /** By the addition theorems. */
  public Turn plus(Graph s, Turn other) {
    return new Turn(
        s.subtract(s.multiply(cos, other.cos), s.multiply(sin, other.sin)),
        s.add(s.multiply(sin, other.cos), s.multiply(cos, other.sin)));
  }
}
