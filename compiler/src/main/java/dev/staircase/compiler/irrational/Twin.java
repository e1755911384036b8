package dev.staircase.compiler.irrational;

import dev.staircase.compiler.graph.Ball;
import java.util.Arrays;

/** A real number by its signature modulo a prime, and by an enclosure. */
record Twin(long residue, Ball ball) {
  static final Twin ZERO = new Twin(0, Ball.ZERO);

  /** Whether it is zero without any need to check. */
  boolean isAbsent() {
    return residue == 0 && ball.isZero();
  }

  static Twin[] zeros(int count) {
    Twin[] zeros = new Twin[count];
    Arrays.fill(zeros, ZERO);
    return zeros;
  }
}
