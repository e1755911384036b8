package dev.staircase.benchmarks.exact;

import static dev.staircase.benchmarks.GeneratedRings.LARGE_PRIME;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialSystem;
import dev.staircase.benchmarks.Jmh;
import dev.staircase.benchmarks.Table;
import dev.staircase.field.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The product of two dense elements: on coordinates, and as a polynomial and its normal form. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls prepare first.
public class QuotientBenchmark {
  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5"},
      field = LARGE_PRIME,
      equations = {
        "2*x5 + 2*x4 + 2*x3 + 2*x2 + x1 - 1",
        "2*x5^2 + 2*x4^2 + 2*x3^2 + 2*x2^2 + x1^2 - x1",
        "2*x4*x5 + 2*x3*x4 + 2*x2*x3 + 2*x1*x2 - x2",
        "2*x3*x5 + 2*x2*x4 + 2*x1*x3 + x2^2 - x3",
        "2*x2*x5 + 2*x1*x4 + 2*x2*x3 - x4"
      })
  interface Katsura4 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6"},
      field = LARGE_PRIME,
      equations = {
        "2*x6 + 2*x5 + 2*x4 + 2*x3 + 2*x2 + x1 - 1",
        "2*x6^2 + 2*x5^2 + 2*x4^2 + 2*x3^2 + 2*x2^2 + x1^2 - x1",
        "2*x5*x6 + 2*x4*x5 + 2*x3*x4 + 2*x2*x3 + 2*x1*x2 - x2",
        "2*x4*x6 + 2*x3*x5 + 2*x2*x4 + 2*x1*x3 + x2^2 - x3",
        "2*x3*x6 + 2*x2*x5 + 2*x1*x4 + 2*x2*x3 - x4",
        "2*x2*x6 + 2*x1*x5 + 2*x2*x4 + x3^2 - x5"
      })
  interface Katsura5 {}

  @PolynomialSystem(
      variables = {"x1", "x2", "x3", "x4", "x5", "x6", "x7"},
      field = LARGE_PRIME,
      equations = {
        "2*x7 + 2*x6 + 2*x5 + 2*x4 + 2*x3 + 2*x2 + x1 - 1",
        "2*x7^2 + 2*x6^2 + 2*x5^2 + 2*x4^2 + 2*x3^2 + 2*x2^2 + x1^2 - x1",
        "2*x6*x7 + 2*x5*x6 + 2*x4*x5 + 2*x3*x4 + 2*x2*x3 + 2*x1*x2 - x2",
        "2*x5*x7 + 2*x4*x6 + 2*x3*x5 + 2*x2*x4 + 2*x1*x3 + x2^2 - x3",
        "2*x4*x7 + 2*x3*x6 + 2*x2*x5 + 2*x1*x4 + 2*x2*x3 - x4",
        "2*x3*x7 + 2*x2*x6 + 2*x1*x5 + 2*x2*x4 + x3^2 - x5",
        "2*x2*x7 + 2*x1*x6 + 2*x2*x5 + 2*x3*x4 - x6"
      })
  interface Katsura6 {}

  @Param({"16", "32", "64"})
  public int size;

  private GroebnerBasis basis;
  private long[] a;
  private long[] b;
  private long[] product;
  private Polynomial f;
  private Polynomial g;

  @Setup
  public void prepare() {
    basis =
        switch (size) {
          case 16 -> Katsura4Quotient.BASIS;
          case 32 -> Katsura5Quotient.BASIS;
          default -> Katsura6Quotient.BASIS;
        };
    Random random = new Random(1);
    long prime = basis.ring().field().characteristic().longValue();
    a = random.longs(size, 0, prime).toArray();
    b = random.longs(size, 0, prime).toArray();
    product = new long[size];
    f = polynomial(a);
    g = polynomial(b);
    if (!polynomial(coordinates()).equals(polynomials())) {
      throw new IllegalStateException("the two products differ");
    }
  }

  private Polynomial polynomial(long[] coordinates) {
    return basis.quotientRing().element(Arrays.stream(coordinates).mapToObj(Rational::of).toList());
  }

  @Benchmark
  public long[] coordinates() {
    switch (size) {
      case 16 -> Katsura4Quotient.multiply(a, b, product);
      case 32 -> Katsura5Quotient.multiply(a, b, product);
      default -> Katsura6Quotient.multiply(a, b, product);
    }
    return product;
  }

  @Benchmark
  public Polynomial polynomials() {
    return basis.normalForm(f.multiply(g));
  }

  public static void main(String[] arguments) {
    Table table =
        new Table(List.of("size", "multiply, µs", "product and normal form, µs", "ratio"));
    for (String size : List.of("16", "32", "64")) {
      double fast = Double.POSITIVE_INFINITY;
      double slow = fast;
      // The two take turns, because the speed of a shared machine drifts.
      for (int round = 0; round < Jmh.ROUNDS; round++) {
        fast = Math.min(fast, microseconds("coordinates", size));
        slow = Math.min(slow, microseconds("polynomials", size));
      }
      table.add(size, fast, slow, slow / fast);
    }
  }

  private static double microseconds(String method, String size) {
    return 1e6
        * Jmh.seconds(QuotientBenchmark.class, method, Map.of("size", size), List.of("-Xmx1g"));
  }
}
