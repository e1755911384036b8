package dev.staircase.campaigns;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random systems whose matrices fill the lanes, each kind with a shape of its own. */
final class LargeSystems {
  private final Random random;
  private final BigInteger prime;

  enum Kind {
    /** Meets the bound on each rank. There may be too few equations, or too many. */
    DENSE,
    /** Looks generic in low degrees, and then misses the bound. */
    NEARLY_GENERIC,
    /** Has degrees that fall, and many more rows than free columns. */
    FALLING,
    /** Graded in many ways, so that matrices fall into parts. */
    MINORS,
    /** Many pairs, and rows that share few pivots. */
    BINOMIALS,
    /** Many variables and no grading. */
    SPARSE
  }

  /** The system is in x1, x2 and so on, and mentions nearly all of them. */
  record Drawn(int variableCount, List<String> polynomials) {}

  LargeSystems(Random random, BigInteger prime) {
    this.random = random;
    this.prime = prime;
  }

  /** Singular is slow past 2^31, so there the systems are a size smaller. */
  Drawn draw(Kind kind) {
    int less = prime.bitLength() < Integer.SIZE ? 0 : 1;
    return switch (kind) {
      case DENSE -> dense(7 - less, 2);
      case NEARLY_GENERIC -> nearlyGeneric(7 - less);
      case FALLING -> falling(8 - less);
      case MINORS -> minors(random.nextInt(3, 5), random.nextInt(6, 11 - 2 * less));
      case BINOMIALS -> sparse(random.nextInt(20, 41), 2, 0.5 - 0.1 * less);
      case SPARSE -> sparse(random.nextInt(20, 41), 3, 0.3 - 0.04 * less);
    };
  }

  private Drawn dense(int count, int degree) {
    int equations = count + random.nextInt(-1, 2);
    boolean homogeneous = equations > count || random.nextInt(4) == 0;
    return new Drawn(count, many(equations, () -> dense(count, degree, homogeneous)));
  }

  private Drawn nearlyGeneric(int count) {
    List<String> system = many(count - 2, () -> dense(count, 2, false));
    String common = "(" + dense(count, 1, false) + ")";
    String lower = random.nextBoolean() ? "" : "+" + dense(count, 1, false);
    system.add(common + "*(" + dense(count, 1, false) + ")" + lower);
    system.add(common + "*(" + dense(count, random.nextInt(1, 3), false) + ")");
    return new Drawn(count, system);
  }

  /** Bilinear in two halves of the variables. */
  private Drawn falling(int count) {
    Supplier<String> bilinear =
        () ->
            IntStream.range(0, count / 2)
                    .mapToObj(
                        i -> "x" + (count - i) + "*(" + dense(count - count / 2, 1, false) + ")")
                    .collect(joining("+"))
                + "+"
                + dense(count, 1, false);
    return new Drawn(count, many(count, bilinear));
  }

  /** Some of the minors of size two, a few of them with a coefficient changed. */
  private Drawn minors(int rows, int columns) {
    Supplier<String> minor =
        () -> {
          int top = random.nextInt(rows - 1);
          int left = random.nextInt(columns - 1);
          int down = columns * random.nextInt(1, rows - top);
          int right = random.nextInt(1, Math.min(3, columns - left));
          int corner = 1 + top * columns + left;
          return "x%d*x%d-%s*x%d*x%d"
              .formatted(
                  corner,
                  corner + down + right,
                  random.nextInt(8) == 0 ? coefficient() : "1",
                  corner + down,
                  corner + right);
        };
    return new Drawn(rows * columns, many(rows * columns * 3 / 4, minor));
  }

  private Drawn sparse(int count, int terms, double equationsPerVariable) {
    Supplier<String> term =
        () ->
            random
                .ints(random.nextInt(8) == 0 ? 1 : 2, 1, count + 1)
                .mapToObj(variable -> "*x" + variable)
                .collect(joining("", coefficient(), ""));
    return new Drawn(
        count,
        many((int) (count * equationsPerVariable), () -> String.join("+", many(terms, term))));
  }

  private String dense(int count, int degree, boolean homogeneous) {
    return monomials(homogeneous ? 1 : 0, count, degree)
        .map(monomial -> coefficient() + monomial)
        .collect(joining("+"));
  }

  /** Variable 0 stands for the constant 1. */
  private static Stream<String> monomials(int first, int last, int degree) {
    return degree == 0
        ? Stream.of("")
        : IntStream.rangeClosed(first, last)
            .boxed()
            .flatMap(
                v -> monomials(v, last, degree - 1).map(rest -> v == 0 ? rest : "*x" + v + rest));
  }

  private String coefficient() {
    return new BigInteger(prime.bitLength() + 8, random).mod(prime).toString();
  }

  private static List<String> many(int count, Supplier<String> one) {
    return new ArrayList<>(Stream.generate(one).limit(count).toList());
  }
}
