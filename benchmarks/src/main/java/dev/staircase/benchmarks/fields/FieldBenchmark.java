package dev.staircase.benchmarks.fields;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.testing.Equations;
import dev.staircase.testing.ExtensionField;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The reduced grevlex basis of one of the {@link FieldSystems}, on a general ring. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class FieldBenchmark {
  @Param("GF(256)")
  public String field;

  @Param("quadrics-8")
  public String system;

  private PolynomialRing ring;
  private List<Polynomial> generators;

  @Setup
  public void setUp() {
    ExtensionField extension = FieldSystems.field(field);
    Equations equations = FieldSystems.named(system, extension);
    ring = PolynomialRing.of(equations.variables(), "grevlex", extension.toString());
    generators = ring.parseAll(equations.polynomials());
  }

  @Benchmark
  public GroebnerBasis basis() {
    return ring.groebnerBasis(generators);
  }
}
