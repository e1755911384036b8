package dev.staircase.testing.machines;

import static dev.staircase.testing.machines.Coordinate.RADIANS;
import static dev.staircase.testing.machines.Vectors.join;
import static dev.staircase.testing.machines.Vectors.minus;
import static dev.staircase.testing.machines.Vectors.part;
import static dev.staircase.testing.machines.Vectors.plus;
import static dev.staircase.testing.machines.Vectors.towards;
import static dev.staircase.testing.machines.Vectors.vector;
import static java.util.Collections.nCopies;

import dev.staircase.testing.machines.Sketch.Dyad;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The geometry of each plane linkage among the resources. */
final class Linkages {
  private Linkages() {}

  static Machine jansen() {
    return Sketch.cranked(
        "jansen-leg",
        vector(-38, -7.8),
        vector(0, 0),
        15,
        new Dyad(0, 41.5, 1, 50, 0),
        new Dyad(0, 39.3, 1, 61.9, 0),
        new Dyad(0, 40.1, 2, 55.8, 0),
        new Dyad(4, 39.4, 3, 36.7, 0),
        new Dyad(5, 65.7, 3, 49, 0));
  }

  static List<Machine> others() {
    return List.of(
        Sketch.cranked(
            "klann",
            vector(1.009, 0.574, 1.366, 1.366),
            vector(1.599, 0.75),
            0.268,
            new Dyad(0, 0.321, 2, 0.59, 0),
            new Dyad(2, 1.105, 3, 0.522, 0),
            new Dyad(1, 0.518, 4, 0.897, 0),
            new Dyad(4, 0.897, 5, 1.732, 0)),
        Sketch.cranked(
            "peaucellier",
            vector(0, 0),
            vector(1, 0),
            1,
            new Dyad(0, 3, 1, 1.5, 1),
            new Dyad(0, 3, 1, 1.5, -1),
            new Dyad(2, 1.5, 3, 1.5, 1)),
        Sketch.cranked(
            "watt",
            vector(4, 0, 7, 1),
            vector(0, 0),
            1,
            new Dyad(2, 3, 0, 2, 0),
            new Dyad(0, 2.5, 3, 1.5, 0),
            new Dyad(4, 4, 1, 3, 0)),
        new Stephenson(),
        new FourBars(),
        new SliderCrank());
  }

  /** Working angles are multiples of 15 or of 90 degrees. */
  private static double[] angles(int count, Random random, boolean working) {
    int parts = random.nextBoolean() ? 4 : 24;
    return DoubleStream.generate(
            () -> working ? RADIANS.drawRound(random, parts) : RADIANS.draw(random))
        .limit(count)
        .toArray();
  }

  private static final class Stephenson extends Machine {
    Stephenson() {
      super("stephenson", nCopies(6, Coordinate.length(4)));
    }

    @Override
    Planted draw(Random random, boolean working) {
      double[] angles = angles(2, random, working);
      double[] a =
          (working ? random.ints(2, 2, 5).asDoubleStream() : random.doubles(2, 1.5, 4)).toArray();
      double[] u = towards(angles[1]);
      double[] point = join(a, plus(a, 2, u), plus(a, 1.5, vector(-u[1], u[0])));
      double[] bars = bars(angles[0], point);
      boolean collapses = Arrays.stream(bars).anyMatch(it -> it < 0.1);
      return collapses ? draw(random, working) : new Planted(join(vector(angles[0]), bars), point);
    }

    private static double[] bars(double crank, double[] point) {
      double[] ends = minus(point, join(towards(crank), vector(6, 0, 2, 7)));
      return IntStream.range(0, 3).mapToDouble(i -> Vectors.norm(part(ends, i, 2))).toArray();
    }

    @Override
    public double[] errors(double[] parameters, double[] point) {
      double[] a = part(point, 0, 2);
      double[] b = part(point, 1, 2);
      double[] c = part(point, 2, 2);
      double[] sides =
          vector(Vectors.distance(a, b), Vectors.distance(a, c), Vectors.distance(b, c));
      double[] wanted = vector(parameters[1], parameters[2], parameters[3], 2, 1.5, 2.5);
      return Vectors.times(0.25, minus(join(bars(parameters[0], point), sides), wanted));
    }
  }

  private static final class FourBars extends Machine {
    FourBars() {
      super("four-bars", nCopies(6, RADIANS));
    }

    /** From the tip of a crank to that of its rocker. */
    private static double[] span(double crank, double rocker) {
      return minus(plus(vector(3, 0), 2, towards(rocker)), towards(crank));
    }

    @Override
    Planted draw(Random random, boolean working) {
      double[] angles = angles(4, random, working);
      double[] parameters = angles.clone();
      double[] point = join(new double[3], Arrays.copyOfRange(angles, 1, 4));
      for (int i = 0; i < 3; i++) {
        double[] span = span(angles[i], angles[i + 1]);
        parameters[i + 1] = Vectors.norm(span);
        point[i] = parameters[i + 1] < 0.1 ? Double.NaN : Math.atan2(span[1], span[0]);
      }
      return new Planted(parameters, point);
    }

    @Override
    public double[] errors(double[] parameters, double[] point) {
      double[][] loops = new double[3][];
      Arrays.setAll(
          loops,
          i ->
              plus(
                  span(i == 0 ? parameters[0] : point[i + 2], point[i + 3]),
                  -parameters[i + 1],
                  towards(point[i])));
      return Vectors.times(1 / 3.0, join(loops));
    }
  }

  private static final class SliderCrank extends Machine {
    SliderCrank() {
      super("slider-crank", nCopies(2, RADIANS));
    }

    private static double[] slider(double[] angles) {
      return plus(towards(angles[0]), 3, towards(angles[1]));
    }

    @Override
    Planted draw(Random random, boolean working) {
      double[] angles = angles(2, random, working);
      return new Planted(slider(angles), angles);
    }

    @Override
    public double[] errors(double[] parameters, double[] point) {
      return Vectors.times(1 / 3.0, minus(slider(point), parameters));
    }
  }
}
