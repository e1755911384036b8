package dev.staircase.roots;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Lists;
import dev.staircase.field.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A solution over QQ. Each coordinate lies within 2^-bits |c| of its value c here, and so one that
 * is zero is exact. Immutable.
 */
public final class Point {
  /** Enough for the nearest double, but for one case in millions, which gets its neighbour. */
  static final int FIRST_BITS = 80;

  private final Coordinates coordinates;
  private final Root root;
  private final int multiplicity;
  private final List<Dyadic> values;
  private final int bits;
  private final int loss;

  Point(
      Coordinates coordinates,
      Root root,
      int multiplicity,
      List<Dyadic> values,
      int bits,
      int loss) {
    this.coordinates = coordinates;
    this.root = root;
    this.multiplicity = multiplicity;
    this.values = values;
    this.bits = bits;
    this.loss = loss;
  }

  /** All complex solutions, sorted by the real and imaginary parts of their coordinates. */
  public static List<Point> complex(UnivariateForm parametrization) {
    List<Point> points = new Coordinates(parametrization).points(Aberth::roots, FIRST_BITS);
    points.sort(
        Comparator.comparing(
            point -> Arrays.stream(point.parts()).boxed().collect(toList()),
            (a, b) -> Lists.compare(a, b, Comparator.naturalOrder())));
    return points;
  }

  public int multiplicity() {
    return multiplicity;
  }

  public int size() {
    return values.size();
  }

  int bits() {
    return bits;
  }

  int loss() {
    return loss;
  }

  Dyadic value(int variable) {
    return values.get(variable);
  }

  public Point refined(int newBits) {
    return newBits <= bits ? this : coordinates.at(root, multiplicity, newBits, loss);
  }

  /** For a real point: the lower end of a coordinate's interval at -1, the upper at 1. */
  public Rational bound(int variable, int side) {
    Dyadic value = values.get(variable);
    return value.isZero()
        ? Rational.ZERO
        : value.add(Dyadic.real(BigInteger.valueOf(side), value.magnitude() - bits)).toRational();
  }

  /**
   * The real and the imaginary part of each coordinate in turn, each to this many bits of its own.
   * One that is smaller than the modulus by more than twice as many bits counts as zero.
   */
  public List<Rational> parts(int ownBits) {
    Point close = refined(3 * ownBits + 2);
    List<Rational> parts = new ArrayList<>();
    for (Dyadic value : close.values) {
      for (BigInteger digits : List.of(value.re(), value.im())) {
        Dyadic part = Dyadic.real(digits, value.exponent());
        parts.add(
            part.magnitude() < value.magnitude() - 2L * ownBits
                ? Rational.ZERO
                : part.toRational());
      }
    }
    return parts;
  }

  /** The real and the imaginary part of each coordinate in turn. One lost in the error is zero. */
  public double[] parts() {
    double[] parts = new double[2 * size()];
    for (int i = 0; i < parts.length; i++) {
      Dyadic value = values.get(i / 2);
      Dyadic part = Dyadic.real(i % 2 == 0 ? value.re() : value.im(), value.exponent());
      boolean lost = part.magnitude() <= value.magnitude() + 2 - bits;
      parts[i] = lost ? 0 : part.toRational().doubleValue();
    }
    return parts;
  }
}
