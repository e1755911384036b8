package dev.staircase.cli.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.cli.instance.Instance;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldPointsTest {
  private static PolynomialRing ring(String prime, int variables) {
    List<String> names = IntStream.range(0, variables).mapToObj(i -> "x" + i).toList();
    return PolynomialRing.of(names, "grevlex", "GF(" + prime + ")");
  }

  private static List<List<Rational>> points(PolynomialRing ring, List<Polynomial> equations) {
    return FieldPoints.of(new Instance(ring, equations), GroebnerOptions.defaults());
  }

  private static List<List<Rational>> points(String prime, int variables, String equations) {
    PolynomialRing ring = ring(prime, variables);
    return points(ring, ring.parseAll(List.of(equations.split(",", -1))));
  }

  /** The larger spaces are past the size at which bases are brought in. */
  @ParameterizedTest
  @CsvSource({
    "2, 7, 0, 60",
    "3, 5, 0, 60",
    "7, 3, 0, 60",
    "13, 2, 0, 60",
    "1031, 2, 1, 12",
    "103, 3, 1, 12",
    "17, 5, 2, 12"
  })
  void thePointsAreThoseThatTryingAllOfThemFinds(int prime, int variables, int least, int systems) {
    Random random = new Random(prime);
    PolynomialRing ring = ring(Integer.toString(prime), variables);
    for (int system = 0; system < systems; system++) {
      List<Polynomial> equations =
          Stream.generate(() -> randomEquation(ring, random))
              .limit(least + random.nextInt(variables))
              .toList();
      List<List<Rational>> expected = new ArrayList<>();
      List<int[][]> terms = equations.stream().map(FieldPointsTest::terms).toList();
      tryAll(terms, prime, new int[variables], 0, expected);
      if (expected.size() > Budget.MOST_POINTS) {
        assertThatThrownBy(() -> points(ring, equations)).hasMessageContaining("100,000 points");
      } else {
        assertThat(points(ring, equations)).as("%s", equations).isEqualTo(expected);
      }
    }
  }

  /** Sparse, and now and then a product, so that there are free variables and components. */
  private static Polynomial randomEquation(PolynomialRing ring, Random random) {
    PolynomialBuilder f = ring.builder();
    for (int term = 1 + random.nextInt(4); term > 0; term--) {
      int[] exponents = new int[ring.variables().size()];
      random.ints(random.nextInt(4), 0, exponents.length).forEach(i -> exponents[i]++);
      f.add(Rational.of(1 + random.nextInt(1000)), exponents);
    }
    Polynomial factor = ring.variable(random.nextInt(2)).add(ring.one());
    return random.nextInt(4) == 0 ? f.build().multiply(factor) : f.build();
  }

  /** Each term is its coefficient, and then a variable for each factor. */
  private static int[][] terms(Polynomial f) {
    int[][] terms = new int[f.termCount()][];
    for (int term = 0; term < terms.length; term++) {
      int[] exponents = f.exponents(term);
      IntStream factors =
          IntStream.range(0, exponents.length)
              .flatMap(i -> IntStream.generate(() -> i).limit(exponents[i]));
      int coefficient = f.coefficient(term).numerator().intValue();
      terms[term] = IntStream.concat(IntStream.of(coefficient), factors).toArray();
    }
    return terms;
  }

  private static void tryAll(
      List<int[][]> equations, int prime, int[] point, int next, List<List<Rational>> found) {
    if (next < point.length) {
      for (point[next] = 0; point[next] < prime; point[next]++) {
        tryAll(equations, prime, point, next + 1, found);
      }
      return;
    }
    for (int[][] terms : equations) {
      long sum = 0;
      for (int[] term : terms) {
        long product = term[0];
        for (int i = 1; i < term.length; i++) {
          product *= point[term[i]];
        }
        sum += product;
      }
      if (sum % prime != 0) {
        return;
      }
    }
    found.add(IntStream.of(point).mapToObj(Rational::of).toList());
  }

  /** For p = 3 mod 4, -1 is no square, a circle has p + 1 points, and y^2 = x^3 + x has p. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          32003      | 2  | x0^2 + x1^2 - 1                                | 32004
          32003      | 2  | x1^2 - x0^3 - x0                               | 32003
          32003      | 3  | x0^2 + x1^2 + x2 - x0*x1 - 1, x2 - x0*x1       | 32004
          32003      | 2  | x0^2 + x1^2                                    | 1
          2          | 60 | x59^2 + x59 + 1                                | 0
          7          | 12 | x0 + x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9, x10^6 + x11^6 - 3 | 0
          2147483647 | 4  | x0*x1 - x2, x3^2 + 1                           | 0
          2147483647 | 3  | x0 + x1 + x2, x0 + x1 + x2 - 1                 | 0
          2147483647 | 2  | (x0^2 + 1)*(x0 - 5), (x0^2 + 1)*(x1 - 6)       | 1
          170141183460469231731687303715884105727 | 3 | x0*x1 - 1, x2^2 + 1 | 0
          """)
  void fewPointsAreFoundInALargeSpace(String prime, int variables, String equations, int count) {
    assertThat(points(prime, variables, equations)).hasSize(count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2          | 60 | x0*x1 + x2 + 1          | more than 100,000 points
          101        | 4  | x0*x1 + x2*x3 - 1       | more than 100,000 points
          2147483647 | 2  | x0*x1 - 1               | more than 100,000 points
          170141183460469231731687303715884105727 | 2 | x1^2 - x0^3 - 7 | steps
          """)
  void tooManyPointsAreRefused(String prime, int variables, String equations, String reason) {
    assertThatThrownBy(() -> points(prime, variables, equations))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void exponentsMayPassThePrime() {
    assertThat(points("5", 2, "x0^1000001 - x0, x1^4 - 1")).hasSize(5 * 4);
  }
}
