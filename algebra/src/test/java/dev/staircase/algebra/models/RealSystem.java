package dev.staircase.algebra.models;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.real.Condition;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A seeded system with structure that random coefficients never have.
 *
 * @param pieces the equations of closed sets that do not meet, and together hold all solutions; or
 *     none
 */
record RealSystem(
    PolynomialRing ring,
    List<Polynomial> equations,
    List<Condition> conditions,
    List<List<Polynomial>> pieces) {
  static RealSystem of(int seed) {
    return new Draw(seed).system(seed % 5);
  }

  String text() {
    return "variables: "
        + String.join(", ", ring.variables())
        + section("equations", equations)
        + section("where", conditions);
  }

  private static String section(String key, List<?> items) {
    return items.isEmpty()
        ? ""
        : items.stream()
            .map(Object::toString)
            .collect(Collectors.joining(",\n", "\n" + key + ":\n", ""));
  }

  private static final class Draw {
    private final Random random;
    private final PolynomialRing ring;
    private final int size;
    private final long[] planted;

    Draw(int seed) {
      random = new Random(new SplittableRandom(seed).nextLong());
      size = 2 + seed / 5 % 3;
      ring = PolynomialRing.of(List.of("x", "y", "z", "w").subList(0, size), "grevlex", "QQ");
      planted = random.longs(size, -2, 3).toArray();
    }

    RealSystem system(int kind) {
      List<List<Polynomial>> pieces = kind == 2 || kind == 3 ? pieces(kind == 3) : List.of();
      List<Polynomial> equations =
          switch (kind) {
            case 0 -> List.of(sumOfSquares());
            case 1 -> tangentSurfaces();
            case 2, 3 ->
                pieces.stream()
                    .reduce((a, b) -> a.stream().flatMap(f -> b.stream().map(f::multiply)).toList())
                    .orElseThrow();
            default -> List.of();
          };
      List<Condition> conditions = new ArrayList<>();
      if (kind == 4) {
        tangentSurfaces().forEach(f -> conditions.add(new Condition(f.negate(), sign(2))));
      }
      for (int count = random.nextInt(3); count > 0; count--) {
        conditions.add(
            new Condition(
                through(planted, size < 4 && random.nextInt(3) == 0)
                    .add(constant(random.nextInt(3) == 0 ? small() : 0)),
                sign(3)));
      }
      return new RealSystem(ring, equations, conditions, pieces);
    }

    private Condition.Sign sign(int choices) {
      return random.nextBoolean()
          ? Condition.Sign.NOT_NEGATIVE
          : List.of(Condition.Sign.values()).get(random.nextInt(choices));
    }

    private int small() {
      return random.nextInt(-2, 3);
    }

    private Polynomial constant(long value) {
      return ring.constant(Rational.of(value));
    }

    private Polynomial offset(int variable, long[] point) {
      return ring.variable(variable).subtract(constant(point[variable]));
    }

    /** A plane or a quadric. */
    private Polynomial through(long[] point, boolean isCurved) {
      Polynomial f = offset(random.nextInt(size), point).multiply(3);
      for (int i = 0; i < size; i++) {
        f = f.add(offset(i, point).multiply(small()));
        if (isCurved && random.nextBoolean()) {
          f =
              f.add(
                  offset(i, point).multiply(offset(random.nextInt(size), point)).multiply(small()));
        }
      }
      return f;
    }

    private Polynomial sphere(long[] centre, long squaredRadius) {
      return IntStream.range(0, size)
          .mapToObj(i -> offset(i, centre).pow(2))
          .reduce(constant(-squaredRadius), Polynomial::add);
    }

    private Polynomial sumOfSquares() {
      Polynomial sum = constant(random.nextInt(4) == 0 ? small() / 2 : 0);
      for (int count = random.nextInt(2, size + 1); count > 0; count--) {
        sum = sum.add(through(planted, count <= (size < 4 ? 2 : 1) && random.nextBoolean()).pow(2));
      }
      return sum;
    }

    /**
     * A sphere, and a sphere, a plane or a paraboloid that touches it at the planted point, or is a
     * hair off.
     */
    private List<Polynomial> tangentSurfaces() {
      long[] normal = random.longs(size, -2, 3).toArray();
      normal[random.nextInt(size)] = 1;
      long square = LongStream.of(normal).map(it -> it * it).sum();
      int scale = List.of(-2, -1, 2, 3).get(random.nextInt(4));
      Polynomial plane =
          IntStream.range(0, size)
              .mapToObj(i -> offset(i, planted).multiply(normal[i]))
              .reduce(Polynomial::add)
              .orElseThrow();
      Polynomial other =
          switch (random.nextInt(3)) {
            case 0 ->
                sphere(
                    IntStream.range(0, size)
                        .mapToLong(i -> planted[i] + scale * normal[i])
                        .toArray(),
                    square * scale * scale);
            case 1 -> plane;
            default -> plane.add(through(planted, false).pow(2).multiply(Rational.of(small(), 8)));
          };
      return List.of(
          sphere(IntStream.range(0, size).mapToLong(i -> planted[i] + normal[i]).toArray(), square),
          other.add(ring.constant(Rational.of(small() / 2, 1_000_000))));
    }

    /**
     * Spheres and points, or their sections by planes, which lie far apart along the first axis.
     */
    private List<List<Polynomial>> pieces(boolean areCut) {
      List<List<Polynomial>> pieces = new ArrayList<>();
      for (int k = areCut || size > 2 ? 1 : 2; k >= 0; k--) {
        long[] centre = k == 0 ? planted : random.longs(size, -2, 3).toArray();
        centre[0] = planted[0] + 7L * k;
        Polynomial sphere = sphere(centre, (long) random.nextInt(3) * random.nextInt(-1, 4));
        pieces.add(
            areCut
                ? List.of(sphere, through(centre, false).add(constant(small())))
                : List.of(sphere));
      }
      return pieces;
    }
  }
}
