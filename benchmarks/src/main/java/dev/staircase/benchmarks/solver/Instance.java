package dev.staircase.benchmarks.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Parameters, and one real root that was planted in them. */
final class Instance {
  final double[] parameters;
  final double[] root;

  Instance(double[] parameters, double... root) {
    this.parameters = parameters;
    this.root = root;
  }

  /** Reads a line for each instance: the parameters, a bar and the root. */
  static List<Instance> read(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> line.split("\\|", -1))
        .map(halves -> new Instance(numbers(halves[0]), numbers(halves[1])))
        .toList();
  }

  static double[] numbers(String text) {
    return Arrays.stream(text.trim().split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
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
