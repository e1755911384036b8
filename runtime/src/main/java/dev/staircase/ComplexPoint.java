package dev.staircase;

import dev.staircase.roots.Point;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * A solution in {@code double}, with coordinates in declared order. The error of each is within the
 * last place of its modulus, and a part below 10^-23 of that modulus is zero. Immutable.
 */
public final class ComplexPoint {
  private final double[] parts;
  private final int multiplicity;

  ComplexPoint(Point point) {
    parts = point.parts();
    multiplicity = point.multiplicity();
  }

  public int multiplicity() {
    return multiplicity;
  }

  public double[] realParts() {
    return everyOther(0);
  }

  public double[] imaginaryParts() {
    return everyOther(1);
  }

  private double[] everyOther(int first) {
    return IntStream.range(0, parts.length / 2).mapToDouble(j -> parts[2 * j + first]).toArray();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < parts.length; i += 2) {
      double im = parts[i + 1];
      text.add(parts[i] + (im == 0 ? "" : (im < 0 ? " - " : " + ") + Math.abs(im) + "i"));
    }
    return text.toString();
  }
}
