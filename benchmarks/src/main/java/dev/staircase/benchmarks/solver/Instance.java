package dev.staircase.benchmarks.solver;

import java.util.Arrays;

/** Parameters, and one real root that was planted in them. */
final class Instance {
  final double[] parameters;
  final double[] root;

  Instance(double[] parameters, double... root) {
    this.parameters = parameters;
    this.root = root;
  }

  /** Whether one of the roots is within 1e-6 of the planted one, relative to its length. */
  boolean isAmong(double[] roots, int count) {
    double squaredLength = Arrays.stream(root).map(x -> x * x).sum();
    for (int r = 0; r < count; r++) {
      double squares = 0;
      for (int j = 0; j < root.length; j++) {
        double difference = roots[r * root.length + j] - root[j];
        squares += difference * difference;
      }
      if (squares <= 1e-12 * squaredLength) {
        return true;
      }
    }
    return false;
  }
}
