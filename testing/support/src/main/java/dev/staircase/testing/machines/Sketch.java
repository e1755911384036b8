package dev.staircase.testing.machines;

import static dev.staircase.testing.machines.Vectors.minus;
import static dev.staircase.testing.machines.Vectors.vector;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Points of the plane, each at two distances from two earlier ones. The points are numbered from
 * the known ones on.
 */
abstract class Sketch extends Machine {
  /**
   * A point at r from point p, and at s from point q.
   *
   * @param side 1 if it must lie to the left of pq, -1 to the right, and 0 if either will do
   */
  record Dyad(int p, double r, int q, double s, int side) {}

  private final double unit;

  Sketch(String name, int points, double unit) {
    super(name, Collections.nCopies(2 * points, Coordinate.length(unit)));
    this.unit = unit;
  }

  abstract double[] drawParameters(Random random, boolean working);

  abstract double[] known(double[] parameters);

  abstract List<Dyad> dyads(double[] parameters);

  /** A linkage with a crank, whose tip is the known point after the pivots. */
  static Sketch cranked(String name, double[] pivots, double[] hub, double radius, Dyad... dyads) {
    return new Sketch(name, dyads.length, dyads[0].r) {
      @Override
      double[] drawParameters(Random random, boolean working) {
        return vector(
            working ? Coordinate.RADIANS.drawRound(random, 24) : Coordinate.RADIANS.draw(random));
      }

      @Override
      double[] known(double[] crank) {
        return Vectors.join(pivots, Vectors.plus(hub, radius, Vectors.towards(crank[0])));
      }

      @Override
      List<Dyad> dyads(double[] crank) {
        return List.of(dyads);
      }
    };
  }

  /** A strip of triangles on the base from (0, 0) to (1, 0). */
  static Sketch truss(int points) {
    return new Sketch("truss-strip", points, 1) {
      @Override
      public String text() {
        return super.text()
            .replaceAll("\\b30\\b", "" + points)
            .replace("..29", ".." + (points - 1));
      }

      @Override
      double[] drawParameters(Random random, boolean working) {
        return DoubleStream.generate(
                () -> working ? vector(1, 1, 1.25)[random.nextInt(3)] : random.nextDouble(0.8, 1.2))
            .limit(2L * points)
            .toArray();
      }

      @Override
      double[] known(double[] lengths) {
        return vector(0, 0, 1, 0);
      }

      @Override
      List<Dyad> dyads(double[] lengths) {
        return IntStream.range(0, points)
            .mapToObj(i -> new Dyad(i, lengths[i], i + 1, lengths[points + i], i % 2 == 0 ? 1 : -1))
            .toList();
      }
    };
  }

  @Override
  final Planted draw(Random random, boolean working) {
    double[] parameters = drawParameters(random, working);
    List<double[]> all = search(parameters, random);
    return new Planted(
        parameters, all.isEmpty() ? vector(Double.NaN) : all.get(random.nextInt(all.size())));
  }

  /** Every assembly, by ruler and compass. */
  @Override
  public final List<double[]> search(double[] parameters, Random random) {
    double[] known = known(parameters);
    List<double[]> all = List.of(known);
    for (Dyad dyad : dyads(parameters)) {
      all = all.stream().flatMap(points -> extended(points, dyad)).toList();
    }
    return all.stream().map(it -> Arrays.copyOfRange(it, known.length, it.length)).toList();
  }

  private static Stream<double[]> extended(double[] points, Dyad dyad) {
    double[] p = point(points, dyad.p);
    double[] u = minus(point(points, dyad.q), p);
    double square = Vectors.dot(u, u);
    double along = (dyad.r * dyad.r - dyad.s * dyad.s + square) / (2 * square);
    double across = Math.sqrt(dyad.r * dyad.r / square - along * along);
    return Stream.of(1, -1)
        .filter(side -> across >= 0 && side != -dyad.side)
        .map(side -> Vectors.plus(Vectors.plus(p, along, u), side * across, vector(-u[1], u[0])))
        .map(apex -> Vectors.join(points, apex));
  }

  private static double[] point(double[] points, int index) {
    return Vectors.part(points, index, 2);
  }

  @Override
  public final double[] errors(double[] parameters, double[] point) {
    double[] points = Vectors.join(known(parameters), point);
    double[] errors = new double[point.length];
    int i = 0;
    for (Dyad dyad : dyads(parameters)) {
      double[] apex = point(point, i / 2);
      errors[i++] = (Vectors.distance(apex, point(points, dyad.p)) - dyad.r) / unit;
      errors[i++] = (Vectors.distance(apex, point(points, dyad.q)) - dyad.s) / unit;
    }
    return errors;
  }

  @Override
  public final double margin(double[] parameters, double[] point) {
    double[] points = Vectors.join(known(parameters), point);
    double least = Double.POSITIVE_INFINITY;
    int i = 0;
    for (Dyad dyad : dyads(parameters)) {
      double[] u = minus(point(points, dyad.q), point(points, dyad.p));
      double[] v = minus(point(point, i++), point(points, dyad.p));
      double area = (u[0] * v[1] - u[1] * v[0]) / (unit * unit);
      least = dyad.side == 0 ? least : Math.min(least, dyad.side * area);
    }
    return least;
  }
}
