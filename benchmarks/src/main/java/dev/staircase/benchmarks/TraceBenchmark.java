package dev.staircase.benchmarks;

import dev.staircase.Algorithm;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.field.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A generated solver over GF(p) beside our own F4, on six quadrics in six unknowns. */
@State(Scope.Benchmark)
public class TraceBenchmark {
  private static final int UNKNOWNS = 6;
  private static final int BATCH = 128;
  private static final GroebnerOptions F4 = GroebnerOptions.defaults().withAlgorithm(Algorithm.F4);

  private final long[] parameters = new Random(1).longs(168, 1, 1073741827).toArray();
  private final long[][] rows =
      IntStream.range(0, BATCH)
          .mapToObj(seed -> new Random(seed).longs(168, 1, 1073741827).toArray())
          .toArray(long[][]::new);
  private final List<Polynomial> equations = equations(SixQuadricsRing.INSTANCE, parameters);

  /** The coefficients come in the order of the declaration: x1*x1, x1*x2 to x6*x6, x1 to x6, 1. */
  private static List<Polynomial> equations(PolynomialRing ring, long[] coefficients) {
    List<int[]> monomials = new ArrayList<>();
    for (int i = 0; i < UNKNOWNS; i++) {
      for (int j = i; j < UNKNOWNS; j++) {
        monomials.add(ring.variable(i).multiply(ring.variable(j)).exponents(0));
      }
    }
    ring.variables().forEach(name -> monomials.add(ring.variable(name).exponents(0)));
    monomials.add(new int[UNKNOWNS]);
    List<Polynomial> equations = new ArrayList<>();
    for (int next = 0; next < coefficients.length; ) {
      PolynomialBuilder f = ring.builder();
      for (int[] monomial : monomials) {
        f.add(Rational.of(coefficients[next++]), monomial);
      }
      equations.add(f.build());
    }
    return equations;
  }

  @Benchmark
  public GroebnerBasis replay() {
    return SixQuadricsSolver.groebnerBasis(parameters);
  }

  @Benchmark
  public List<GroebnerBasis> batch() {
    return SixQuadricsSolver.groebnerBases(rows);
  }

  @Benchmark
  public GroebnerBasis f4() {
    return SixQuadricsRing.INSTANCE.groebnerBasis(equations, F4);
  }

  public static void main(String[] args) {
    TraceBenchmark once = new TraceBenchmark();
    if (!once.replay().equals(once.f4()) || !once.batch().get(1).equals(once.f4())) {
      throw new IllegalStateException("the replay has another basis");
    }
    Table table =
        new Table(List.of("six quadrics", "F4, µs", "replay, µs", "ratio", "batched, µs", "ratio"));
    for (List<String> options : List.of(List.of(Jmh.VECTOR_API), List.of("-Xmx1g"))) {
      double replay = Jmh.seconds(TraceBenchmark.class, "replay", Map.of(), options);
      double batched = Jmh.seconds(TraceBenchmark.class, "batch", Map.of(), options) / BATCH;
      double f4 = Jmh.seconds(TraceBenchmark.class, "f4", Map.of(), options);
      table.add(
          options.contains(Jmh.VECTOR_API) ? "with the Vector API" : "without",
          1e6 * f4,
          1e6 * replay,
          replay / f4,
          1e6 * batched,
          batched / f4);
    }
  }
}
