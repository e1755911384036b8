package dev.staircase;

import static dev.staircase.control.Lists.toList;

import dev.staircase.roots.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * A solution in {@code double}, with coordinates in declared order. The error of each is within the
 * last place of its modulus, and a part below 10^-23 of that modulus is zero. Immutable.
 */
public final class ComplexPoint {
  private final double[] parts;
  private final Point point;

  /** The point may have further coordinates, which are left out. */
  ComplexPoint(Point point, int variableCount) {
    this.point = point;
    parts = Arrays.copyOf(point.parts(), 2 * variableCount);
  }

  public int multiplicity() {
    return point.multiplicity();
  }

  public double[] realParts() {
    return everyOther(0);
  }

  public double[] imaginaryParts() {
    return everyOther(1);
  }

  /**
   * The real and the imaginary part of each coordinate in turn, to this many significant digits. A
   * part below 10^-(2 digits + 12) of its coordinate's modulus may be given as zero.
   */
  public List<BigDecimal> toBigDecimals(int digits) {
    return point.parts(RealPoint.bitsFor(digits)).stream()
        .limit(parts.length)
        .map(value -> value.toBigDecimal(new MathContext(digits)))
        .collect(toList());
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
