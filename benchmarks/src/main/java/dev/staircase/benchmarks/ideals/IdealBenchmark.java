package dev.staircase.benchmarks.ideals;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.Ideal;
import dev.staircase.algebra.PrimaryComponent;
import dev.staircase.benchmarks.Survey;
import dev.staircase.testing.Equations;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One operation on one system of the SymbolicData collection. No basis is kept between calls. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class IdealBenchmark {
  @Param("Cyclic_5")
  public String system;

  @Param("QQ")
  public String field;

  @Param public Operation operation;

  private PolynomialRing ring;
  private List<Polynomial> generators;
  private List<Polynomial> shifted;

  /** What is measured, with the same in Singular, for the ideals i and j of x(1..n). */
  public enum Operation {
    /** Of the first half of the variables. */
    ELIMINATION("list result = eliminate(i, firstHalf);"),
    /** With the system shifted by 1 in its last variable. */
    INTERSECTION("list result = intersect(i, j);"),
    /** By the last variable. */
    SATURATION("list result = sat(i, x(n))[1];"),
    DECOMPOSITION("list result = primdecGTZ(i);"),
    PRIMES("list result = minAssGTZ(i);");

    final String inSingular;

    Operation(String inSingular) {
      this.inSingular = inSingular;
    }
  }

  @Setup
  public void read() {
    Equations equations = Survey.equations(system);
    ring = PolynomialRing.of(equations.variables(), "grevlex", field);
    generators = ring.parseAll(equations.polynomials());
    String last = ring.variables().get(ring.variables().size() - 1);
    Polynomial image = ring.variable(last).add(ring.one());
    shifted = generators.stream().map(f -> f.substitute(last, image)).toList();
  }

  /** The resulting ideal, or the associated primes. Each holds its reduced basis. */
  @Benchmark
  public List<Ideal> run() {
    Ideal ideal = ideal();
    List<String> variables = ring.variables();
    return switch (operation) {
      case ELIMINATION -> List.of(ideal.eliminate(variables.subList(0, variables.size() / 2)));
      case INTERSECTION -> List.of(ideal.intersect(Ideal.of(ring, shifted)));
      case SATURATION -> List.of(ideal.saturate(ring.variable(variables.size() - 1)));
      case PRIMES -> ideal.minimalPrimes();
      case DECOMPOSITION ->
          ideal.primaryDecomposition().stream().map(PrimaryComponent::prime).toList();
    };
  }

  Ideal ideal() {
    return Ideal.of(ring, generators);
  }
}
