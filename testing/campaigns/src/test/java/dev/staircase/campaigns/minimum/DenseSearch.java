package dev.staircase.campaigns.minimum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The least cost on a grid over a family's chart, edges and corners included, and then in ever
 * smaller neighbourhoods of the best points. Each point is feasible, so no minimum lies above it.
 */
final class DenseSearch {
  /** The steps along each axis, by dimension. */
  private static final int[] STEPS = {0, 20_000, 240, 40};

  private static final int STARTS = 8;
  private static final int TRIALS = 150;

  private final Family family;
  private final Data data;

  DenseSearch(Family family, Data data) {
    this.family = family;
    this.data = data;
  }

  /** Empty if the grid has next to no feasible points. */
  OptionalDouble least() {
    int steps = STEPS[family.freedom()];
    double[] costs =
        IntStream.range(0, (int) Math.pow(steps + 1, family.freedom()))
            .mapToDouble(i -> cost(node(i, steps)))
            .toArray();
    double[] lowest = Arrays.stream(costs).sorted().limit((long) STARTS * STARTS).toArray();
    double cutoff = lowest[lowest.length - 1];
    if (cutoff == Double.POSITIVE_INFINITY) {
      return OptionalDouble.empty();
    }
    Integer[] best =
        IntStream.range(0, costs.length)
            .filter(i -> costs[i] <= cutoff)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> costs[i]))
            .toArray(Integer[]::new);
    return IntStream.range(0, STARTS).mapToDouble(k -> refine(node(best[k * k], steps))).min();
  }

  private static double[] node(int index, int steps) {
    int n = steps + 1;
    return new double[] {
      index % n / (double) steps,
      Math.floorDiv(index, n) % n / (double) steps,
      Math.floorDiv(index, n * n) / (double) steps
    };
  }

  private double refine(double[] start) {
    Random random = new Random(1);
    double[] best = start;
    double least = cost(best);
    for (double radius = 0.1; radius > 1e-12; radius /= 2) {
      for (int trial = 0; trial < TRIALS; trial++) {
        double[] next = best.clone();
        for (int j = 0; j < family.freedom(); j++) {
          next[j] = Math.max(0, Math.min(1, next[j] + radius * random.nextDouble(-1, 1)));
        }
        double cost = cost(next);
        if (cost < least) {
          least = cost;
          best = next;
        }
      }
    }
    return least;
  }

  private double cost(double[] node) {
    double[] point = family.chart().at(data, node[0], node[1], node[2]);
    return family.margin().at(data, point) >= 0
        ? family.cost(data, point)
        : Double.POSITIVE_INFINITY;
  }
}
