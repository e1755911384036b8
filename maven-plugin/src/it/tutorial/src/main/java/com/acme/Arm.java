package com.acme;

import java.util.Optional;

final class Arm {
  static final double UPPER = 0.4;
  static final double LOWER = 0.3;

  private final TwoLinksSolver solver = new TwoLinksSolver();

  /** The angles that put the hand at a point, unless that is out of reach. */
  Optional<TwoLinksSolver.Solution> reach(double x, double y) {
    return solver.solve(UPPER, LOWER, new double[] {x, y}).stream().findFirst();
  }
}
