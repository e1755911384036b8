package dev.staircase.benchmarks;

import dev.staircase.Algorithm;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.testing.Equations;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The reduced grevlex basis of one of the {@link Systems}, with five rings loaded. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class BasisBenchmark {
  @Param("cyclic-7")
  public String system;

  @Param(GeneratedRings.LARGE_PRIME)
  public String field;

  @Param("AUTOMATIC")
  public Algorithm algorithm;

  @Param("true")
  public boolean generated;

  @Param("false")
  public boolean probabilistic;

  @Param("1")
  public int threads;

  PolynomialRing ring;
  private List<Polynomial> generators;
  private GroebnerOptions options;

  @Setup
  public void setUp() {
    GeneratedRings.exerciseFive();
    Equations equations = Systems.named(system, field);
    ring =
        generated
            ? Systems.ring(system, equations, field)
            : PolynomialRing.of(equations.variables(), "grevlex", field);
    generators = ring.parseAll(equations.polynomials());
    options =
        GroebnerOptions.defaults()
            .withAlgorithm(algorithm)
            .withProbabilisticLinearAlgebra(probabilistic)
            .withThreads(threads);
  }

  @Benchmark
  public GroebnerBasis basis() {
    return ring.groebnerBasis(generators, options);
  }
}
