package dev.staircase.compiler.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A random objective on a random closed region within the cube of side 4, as text and as code. */
final class BoundedProblem {
  private static final List<String> NAMES = List.of("x", "y", "z");

  private record Formula(String text, ToDoubleFunction<double[]> value) {}

  final int unknowns;
  final boolean maximizes;
  private final Random random;

  /** The objective has a parameter as the factor of each. */
  private final List<Formula> terms = new ArrayList<>();

  private final List<Formula> margins = new ArrayList<>();

  BoundedProblem(long seed) {
    random = new Random(seed * 7919);
    unknowns = List.of(1, 2, 2, 2, 3).get(random.nextInt(5));
    maximizes = random.nextBoolean();
    int kind = random.nextInt(6);
    int degree = kind < 2 ? 2 : List.of(5, 4, 2).get(unknowns - 1);
    for (int i = 1 + unknowns + random.nextInt(3); i > 0; i--) {
      terms.add(monomial(1 + random.nextInt(degree)));
    }
    for (int i = kind == 0 ? 1 + random.nextInt(2) : 0; i > 0; i--) {
      Formula line = linear();
      terms.add(new Formula("abs(" + line.text + ")", p -> Math.abs(line.value.applyAsDouble(p))));
    }
    if (kind == 1 && unknowns < 3) {
      Formula square = distance();
      terms.add(
          new Formula("sqrt(" + square.text + ")", p -> Math.sqrt(square.value.applyAsDouble(p))));
    }
    addRegion(random.nextInt(unknowns == 3 ? 3 : 5));
  }

  private Formula monomial(int degree) {
    int[] factors = random.ints(degree, 0, unknowns).sorted().toArray();
    return new Formula(
        String.join("*", IntStream.of(factors).mapToObj(NAMES::get).toList()),
        p -> IntStream.of(factors).mapToDouble(i -> p[i]).reduce(1, (a, b) -> a * b));
  }

  private Formula linear() {
    int[] c = random.ints(unknowns + 1L, -2, 3).toArray();
    c[0] = c[0] == 0 ? 1 : c[0];
    StringBuilder text = new StringBuilder("" + c[unknowns]);
    IntStream.range(0, unknowns).forEach(i -> text.append(" + (" + c[i] + ")*" + NAMES.get(i)));
    return new Formula(
        text.toString(),
        p -> c[unknowns] + IntStream.range(0, unknowns).mapToDouble(i -> c[i] * p[i]).sum());
  }

  /** Squared, from a point with small whole coordinates. */
  private Formula distance() {
    int[] c = random.ints(unknowns, -1, 2).toArray();
    List<String> squares =
        IntStream.range(0, unknowns)
            .mapToObj(i -> "(" + NAMES.get(i) + " - (" + c[i] + "))^2")
            .toList();
    return new Formula(
        String.join(" + ", squares),
        p -> IntStream.range(0, unknowns).mapToDouble(i -> Math.pow(p[i] - c[i], 2)).sum());
  }

  /** A ball; or a box, perhaps cut by a plane, by a ball or by the outside of one. */
  private void addRegion(int kind) {
    for (int i = 0; kind > 0 && i < unknowns; i++) {
      int axis = i;
      int low = -random.nextInt(3);
      int high = 1 + random.nextInt(2);
      margins.add(new Formula(NAMES.get(i) + " >= " + low, p -> p[axis] - low));
      margins.add(new Formula(NAMES.get(i) + " <= " + high, p -> high - p[axis]));
    }
    Formula cut = kind == 2 ? linear() : distance();
    if (kind == 0 || kind == 3) {
      margins.add(new Formula(cut.text + " <= 1", p -> 1 - cut.value.applyAsDouble(p)));
    } else if (kind != 1) {
      margins.add(new Formula(cut.text + " >= 1", p -> cut.value.applyAsDouble(p) - 1));
    }
  }

  String text() {
    List<String> sum =
        IntStream.range(0, terms.size())
            .mapToObj(i -> "k[" + i + "]*" + terms.get(i).text)
            .toList();
    return "variables: %s\nparameters: vector(%s) k\n%s: %s\nwhere: %s"
        .formatted(
            String.join(", ", NAMES.subList(0, unknowns)),
            terms.size(),
            maximizes ? "maximize" : "minimize",
            String.join(" + ", sum),
            String.join(", ", margins.stream().map(Formula::text).toList()));
  }

  /** Small whole numbers, which bring out ties, or else hundredths. */
  double[] nextParameters() {
    int scale = random.nextBoolean() ? 1 : 100;
    return random
        .ints(terms.size(), -3 * scale, 3 * scale + 1)
        .mapToDouble(it -> it / (double) scale)
        .toArray();
  }

  /** The objective, turned so that less is better; infinite outside the region. */
  double cost(double[] parameters, double[] point, double slack) {
    for (Formula margin : margins) {
      if (margin.value.applyAsDouble(point) < -slack) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double sum = 0;
    for (int i = 0; i < terms.size(); i++) {
      sum += parameters[i] * terms.get(i).value.applyAsDouble(point);
    }
    return maximizes ? -sum : sum;
  }

  /** The least cost on a grid that has all whole points. */
  double denseSearch(double[] parameters) {
    int steps = List.of(4096, 128, 24).get(unknowns - 1);
    double least = Double.POSITIVE_INFINITY;
    double[] point = new double[unknowns];
    for (int index = (int) Math.pow(steps + 1, unknowns) - 1; index >= 0; index--) {
      for (int i = 0, rest = index; i < unknowns; i++, rest /= steps + 1) {
        point[i] = 4.0 * (rest % (steps + 1)) / steps - 2;
      }
      least = Math.min(least, cost(parameters, point, 0));
    }
    return least;
  }
}
