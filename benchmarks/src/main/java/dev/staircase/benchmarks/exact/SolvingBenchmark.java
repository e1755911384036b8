package dev.staircase.benchmarks.exact;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.RealPoint;
import dev.staircase.benchmarks.Systems;
import dev.staircase.testing.Equations;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From the equations to the answer, on general rings. */
@State(Scope.Thread)
public class SolvingBenchmark {
  static final long PRIME = 1_073_741_827;

  @Param("katsura-8")
  public String system = "";

  private List<Polynomial> rational = List.of();
  private List<Polynomial> modular = List.of();

  @Setup
  public void prepare() {
    Equations equations = Systems.named(system, "QQ");
    rational =
        PolynomialRing.of(equations.variables(), "grevlex", "QQ").parseAll(equations.polynomials());
    modular =
        PolynomialRing.of(equations.variables(), "lex", "GF(" + PRIME + ")")
            .parseAll(equations.polynomials());
  }

  @Benchmark
  public List<RealPoint> real() {
    return rational.get(0).ring().groebnerBasis(rational).realSolutions().points();
  }

  @Benchmark
  public GroebnerBasis lex() {
    return modular.get(0).ring().groebnerBasis(modular);
  }
}
