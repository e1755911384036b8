package dev.staircase;

import static dev.staircase.control.Lists.toList;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.field.Rational;
import dev.staircase.roots.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A real solution, in a box that holds no other. Coordinates are in declared order. One that is
 * zero is known to be so; the interval of any other excludes zero. Immutable.
 */
public final class RealPoint {
  private static final int MAX_BITS = 1 << 22;

  private final Point point;
  private final DistinctDigits printer;

  RealPoint(Point point, DistinctDigits printer) {
    this.point = point;
    this.printer = printer;
  }

  public int multiplicity() {
    return point.multiplicity();
  }

  /** The corner of the box at which every coordinate is least. */
  public List<Rational> lower() {
    return corner(-1);
  }

  /** The opposite corner. */
  public List<Rational> upper() {
    return corner(1);
  }

  private List<Rational> corner(int side) {
    return IntStream.range(0, point.size()).mapToObj(j -> point.bound(j, side)).collect(toList());
  }

  /** The same solution, with no interval wider than 2^-bits times the size of its coordinate. */
  public RealPoint refine(int bits) {
    if (bits < 1 || bits > MAX_BITS) {
      throw new InvalidArgumentException(
          "the precision must be from 1 to " + MAX_BITS + " bits, not " + bits);
    }
    return new RealPoint(point.refined(bits + 3), printer);
  }

  /** The coordinates, each to its last place, however large or small a double can be. */
  public double[] toDoubles() {
    return corner(0).stream().mapToDouble(Rational::doubleValue).toArray();
  }

  /**
   * The coordinates to this many significant digits, with less than one unit of error in the last.
   */
  public List<BigDecimal> toBigDecimals(int digits) {
    return refine(bitsFor(digits)).corner(0).stream()
        .map(value -> value.toBigDecimal(new MathContext(digits)))
        .collect(toList());
  }

  static int bitsFor(int digits) {
    if (digits < 1 || digits > MAX_BITS / 4) {
      throw new InvalidArgumentException(
          "the precision must be from 1 to " + MAX_BITS / 4 + " digits, not " + digits);
    }
    return digits * 10 / 3 + 20;
  }

  /** In doubles, or with more digits if two solutions of the system would then print alike. */
  @Override
  public String toString() {
    return printer.print(this);
  }
}
