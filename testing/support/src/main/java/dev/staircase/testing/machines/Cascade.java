package dev.staircase.testing.machines;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Stages of one positive unknown each. The parameters are the level before the first stage, and a
 * rate for each. A stage's balance rises with its unknown, so that there is one solution.
 */
class Cascade extends Machine {
  /** The equation of the stage that sets {@code levels[i]}, given the levels before it. */
  interface Balance {
    double of(double[] levels, int i, double rate);
  }

  private final Balance balance;

  private Cascade(String name, int stages, Balance balance) {
    super(name, Collections.nCopies(stages, Coordinate.length(1)));
    this.balance = balance;
  }

  static Machine tanks(int stages) {
    return new Cascade(
        "tank-cascade", stages, (c, i, rate) -> c[i] - c[i - 1] + rate * c[i] * c[i]) {
      @Override
      public String text() {
        return super.text()
            .replace("..11", ".." + (stages - 1))
            .replace("(12)", "(" + stages + ")");
      }
    };
  }

  static List<Machine> others() {
    return List.of(
        new Cascade("cubic-tanks", 10, (c, i, rate) -> c[i] - c[i - 1] + rate * Math.pow(c[i], 3)),
        new Cascade(
            "michaelis-menten", 8, (s, i, rate) -> s[i] - s[i - 1] + rate * s[i] / (0.7 + s[i])),
        new Cascade("resistor-ladder", 6, Cascade::rung));
  }

  private static double rung(double[] v, int i, double k) {
    double u = v[i] - v[i - 1];
    return u + k * u * u * u - Arrays.stream(v, 0, i).sum() / 4;
  }

  @Override
  final Planted draw(Random random, boolean working) {
    double[] parameters = new double[unknowns().size() + 1];
    Arrays.setAll(
        parameters,
        i -> working ? Vectors.vector(0, 0.5, 0.5)[random.nextInt(3)] : random.nextDouble(0.05, 2));
    parameters[0] = random.nextDouble(0.5, 5);
    return new Planted(parameters, search(parameters, random).get(0));
  }

  /** By bisection, stage after stage. */
  @Override
  public final List<double[]> search(double[] parameters, Random random) {
    double[] levels = parameters.clone();
    for (int i = 1; i < levels.length; i++) {
      double low = 0;
      double high = 1024;
      for (levels[i] = high / 2;
          low < levels[i] && levels[i] < high;
          levels[i] = (low + high) / 2) {
        if (balance.of(levels, i, parameters[i]) < 0) {
          low = levels[i];
        } else {
          high = levels[i];
        }
      }
    }
    return List.of(Arrays.copyOfRange(levels, 1, levels.length));
  }

  @Override
  public final double[] errors(double[] parameters, double[] point) {
    double[] levels = Vectors.join(Vectors.vector(parameters[0]), point);
    return IntStream.range(1, levels.length)
        .mapToDouble(i -> balance.of(levels, i, parameters[i]) / (Math.abs(levels[i - 1]) + 1))
        .toArray();
  }

  @Override
  public final double margin(double[] parameters, double[] point) {
    return Arrays.stream(point).min().orElseThrow();
  }
}
