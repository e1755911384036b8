package dev.staircase.cli.report;

import static java.util.stream.Collectors.joining;

import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.RealPoint;
import dev.staircase.cli.instance.Instance;
import dev.staircase.compiler.system.SystemDefinition;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The instance of a system that its page shows.
 *
 * @param caption which values the parameters took; empty if there are none
 * @param points the real solutions, if the instance is one of plane curves
 */
record Example(Instance instance, GroebnerBasis basis, String caption, List<RealPoint> points) {
  private static final Field LARGE_FIELD = Field.modulo(1_073_741_827);
  private static final int DRAWS = 24;
  private static final int SMALL = 5;

  /** Without values for its parameters, a system is shown at typical ones. */
  static Example of(SystemDefinition system, List<Rational> values, GroebnerOptions options) {
    if (values.size() == system.parameters().size()) {
      return at(system, values, options);
    }
    Random random = new Random(1);
    int count = system.parameters().size();
    if (isPlane(system.variables(), system.field())) {
      // Small values are often special: prefer the generic structure, then the richest picture.
      return Stream.generate(() -> at(system, draw(random, count, -SMALL, SMALL + 1), options))
          .limit(DRAWS)
          .max(
              Comparator.comparing((Example it) -> it.basis.dimension() == 0)
                  .thenComparingInt(it -> it.basis.degree())
                  .thenComparingInt(it -> it.points.size()))
          .orElseThrow();
    }
    // Over QQ the coefficients would be long, and the structure the same.
    Field field = system.field().isRational() ? LARGE_FIELD : system.field();
    Instance instance = Instance.of(system, field, draw(random, count, 1, Integer.MAX_VALUE));
    String caption = "At random values of the parameters in " + field.primeField() + ".";
    return new Example(instance, instance.basis(options), caption, List.of());
  }

  private static List<Rational> draw(Random random, int count, int from, int bound) {
    return random
        .ints(from, bound)
        .filter(it -> it != 0)
        .limit(count)
        .mapToObj(Rational::of)
        .toList();
  }

  private static Example at(
      SystemDefinition system, List<Rational> values, GroebnerOptions options) {
    Instance instance = Instance.of(system, values);
    GroebnerBasis basis = instance.basis(options);
    String caption =
        values.isEmpty()
            ? ""
            : IntStream.range(0, values.size())
                .mapToObj(i -> system.parameters().get(i) + "\u00a0=\u00a0" + values.get(i))
                .collect(joining(", ", "At ", "."));
    boolean hasPoints =
        isPlane(system.variables(), system.field()) && basis.hasFinitelyManySolutions();
    return new Example(
        instance, basis, caption, hasPoints ? basis.realSolutions(options).points() : List.of());
  }

  boolean isPlane() {
    return isPlane(basis.ring().variables(), basis.ring().field());
  }

  private static boolean isPlane(List<String> variables, Field field) {
    return variables.size() == 2 && field.isRational();
  }
}
