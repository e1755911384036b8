package dev.staircase.benchmarks.modules;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialBuilder;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.modules.PolynomialMatrix;
import dev.staircase.algebra.modules.Submodule;
import dev.staircase.benchmarks.Survey;
import dev.staircase.testing.Equations;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The syzygies of a system, or the minimal resolution of its homogenised generators. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class ModuleBenchmark {
  @Param("Trinks")
  public String system;

  @Param("GF(32003)")
  public String field;

  @Param({"syzygies", "resolution"})
  public String operation;

  PolynomialRing ring;
  List<Polynomial> generators;

  boolean resolves() {
    return switch (operation) {
      case "resolution" -> true;
      case "syzygies" -> false;
      default -> throw new IllegalArgumentException("choose syzygies or resolution: " + operation);
    };
  }

  /** The variables are renamed, since Singular reserves some of the collection's names. */
  @Setup
  public void read() {
    Equations equations = Survey.equations(system);
    int count = equations.variables().size() + (resolves() ? 1 : 0);
    ring =
        PolynomialRing.of(
            IntStream.range(0, count).mapToObj(i -> "x" + i).toList(), "grevlex", field);
    PolynomialRing original = PolynomialRing.of(equations.variables(), "grevlex", field);
    generators = original.parseAll(equations.polynomials()).stream().map(this::moved).toList();
  }

  private Polynomial moved(Polynomial f) {
    PolynomialBuilder moved = ring.builder();
    int degree = (int) f.degree();
    for (int term = 0; term < f.termCount(); term++) {
      int[] exponents = Arrays.copyOf(f.exponents(term), ring.variables().size());
      if (resolves()) {
        exponents[exponents.length - 1] = degree - Arrays.stream(exponents).sum();
      }
      moved.add(f.coefficient(term), exponents);
    }
    return moved.build();
  }

  /** A sequence of matrices in which each product is zero. Nothing is kept between calls. */
  @Benchmark
  public List<PolynomialMatrix> run() {
    Submodule ideal = Submodule.of(ring, generators);
    if (!resolves()) {
      return List.of(matrix(ideal), matrix(ideal.syzygies()));
    }
    var resolution = ideal.cokernel().freeResolution();
    return IntStream.rangeClosed(1, resolution.length())
        .mapToObj(resolution::differential)
        .toList();
  }

  private static PolynomialMatrix matrix(Submodule module) {
    return PolynomialMatrix.ofColumns(module.ambient(), module.generators());
  }
}
