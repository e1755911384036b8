package dev.staircase.campaigns.structured;

import dev.staircase.campaigns.oracle.Oracle.Roots;
import dev.staircase.campaigns.oracle.Real;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A model at parameters in {@code double}, and the scales on which it is nudged and measured. */
final class Instance {
  final Subject subject;
  private final double[] parameters;

  /** The median of the lengths among the parameters that are not zero. */
  private final double unit;

  private final double longest;

  Instance(Subject subject, double[] parameters) {
    this.subject = subject;
    this.parameters = parameters;
    double[] lengths =
        IntStream.range(0, parameters.length)
            .filter(i -> subject.parameterKinds.get(i).isLength() && parameters[i] != 0)
            .mapToDouble(i -> Math.abs(parameters[i]))
            .sorted()
            .toArray();
    unit = lengths.length == 0 ? 1 : lengths[(lengths.length - 1) / 2];
    longest = Arrays.stream(lengths).max().orElse(0);
  }

  /**
   * The roots after each parameter has moved by up to a fraction of itself. A zero moves by that
   * fraction of its unit, and so does an angle or an entry of a rotation or a direction.
   */
  Roots nudged(int direction, double fraction) {
    Random random = new Random(31L * Arrays.hashCode(parameters) + 1_000_003L * direction);
    return subject.oracle.roots(
        IntStream.range(0, parameters.length)
            .mapToObj(
                i ->
                    Real.of(parameters[i])
                        .plus(
                            Real.of(random.nextDouble(-1, 1) * parameterSize(i))
                                .times(Real.of(fraction))))
            .toList(),
        unit);
  }

  private double parameterSize(int i) {
    Kind kind = subject.parameterKinds.get(i);
    boolean absolute = parameters[i] == 0 || isBounded(kind);
    return Math.max(Math.abs(parameters[i]), absolute ? unitOf(kind) : 0);
  }

  private static boolean isBounded(Kind kind) {
    return kind.halfTurn() > 0 || kind == Kind.ROTATION || kind == Kind.DIRECTION;
  }

  private double unitOf(Kind kind) {
    return kind.perLength() > 0
        ? kind.perLength() * unit
        : kind == Kind.DEGREES ? 180 / Math.PI : 1;
  }

  /** The parameters as balls of a relative radius. An entry of a rotation is rounded as 1 is. */
  List<Real> parametersWithin(double fraction) {
    return IntStream.range(0, parameters.length)
        .mapToObj(
            i ->
                Real.of(parameters[i])
                    .widened(
                        Real.of(
                            fraction
                                * (subject.parameterKinds.get(i) == Kind.ROTATION
                                    ? 1
                                    : parameters[i]))))
        .toList();
  }

  /** For each coordinate, the largest of its kind in the point. If that is zero, then its unit. */
  double[] sizes(List<Real> point) {
    double[] sizes = new double[point.size()];
    for (int j = 0; j < sizes.length; j++) {
      Kind kind = subject.unknownKinds.get(j);
      double size =
          kind.perLength() > 0
              ? Math.max(abs(point.get(j)), kind.perLength() * largest(point, Kind::isLength))
              : kind.isNumber() ? largest(point, Kind::isNumber) : abs(point.get(j));
      sizes[j] = size == 0 || isBounded(kind) ? Math.max(size, unitOf(kind)) : size;
    }
    return sizes;
  }

  /** As {@link #sizes}, but no less than the unit, since a point may be small by cancellation. */
  double[] scales(List<Real> point) {
    double[] scales = sizes(point);
    for (int j = 0; j < scales.length; j++) {
      Kind kind = subject.unknownKinds.get(j);
      scales[j] = Math.max(scales[j], kind == Kind.CONSTANT ? 0 : unitOf(kind));
    }
    return scales;
  }

  /** The longest length among the parameters, in the terms of an unknown. */
  double extent(int j) {
    return subject.unknownKinds.get(j).perLength() * longest;
  }

  private double largest(List<Real> point, Predicate<Kind> kinds) {
    return IntStream.range(0, point.size())
        .filter(j -> kinds.test(subject.unknownKinds.get(j)))
        .mapToDouble(j -> abs(point.get(j)))
        .max()
        .orElseThrow();
  }

  /** How far two points are apart in each coordinate. Angles are compared around the circle. */
  double[] gaps(List<Real> a, List<Real> b) {
    double[] gaps = new double[a.size()];
    for (int j = 0; j < gaps.length; j++) {
      Real gap = a.get(j).minus(b.get(j));
      double half = subject.halfPeriods.get(j);
      gaps[j] = half > 0 && abs(gap) > half ? abs(around(gap, j)) : abs(gap);
    }
    return gaps;
  }

  /** An angle's value in the next turn, on the other side of zero. */
  Real around(Real angle, int j) {
    Real turn = subject.unknownKinds.get(j).turn();
    return angle.sign() > 0 ? angle.minus(turn) : angle.plus(turn);
  }

  /** The largest gap, in multiples of the given widths. */
  double distance(List<Real> a, List<Real> b, double[] widths) {
    double[] gaps = gaps(a, b);
    return IntStream.range(0, gaps.length).mapToDouble(j -> gaps[j] / widths[j]).max().orElse(0);
  }

  /** The point as balls, whose radii are a fraction of the given widths. */
  static List<Real> blurred(List<Real> point, double fraction, double[] widths) {
    return IntStream.range(0, widths.length)
        .mapToObj(j -> point.get(j).widened(Real.of(fraction * widths[j])))
        .toList();
  }

  private static double abs(Real x) {
    return Math.abs(x.toDouble());
  }
}
