package dev.staircase.benchmarks;

import dev.staircase.Algorithm;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Families;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Buchberger's algorithm and normal forms on generated kernels, general ones and Singular. */
public final class KernelComparison {
  private KernelComparison() {}

  public static void main(String[] systems) {
    Table bases = table("Buchberger");
    for (String system : systems) {
      Equations equations = Families.named(system);
      GroebnerBasis basis = basis(equations);
      addRow(
          bases,
          BasisBenchmark.class,
          "basis",
          Map.of("system", system, "algorithm", "BUCHBERGER"),
          new SingularPeer().checkedSeconds(equations, basis.ring(), basis.polynomials()));
    }
    bases.printGeometricMeans();
    Table normalForms = table("20 normal forms");
    for (String system : systems) {
      addRow(
          normalForms,
          NormalFormBenchmark.class,
          "normalForms",
          Map.of("system", system),
          singularNormalForms(Families.named(system)));
    }
    normalForms.printGeometricMeans();
  }

  private static GroebnerBasis basis(Equations equations) {
    PolynomialRing ring = GeneratedRings.of(equations.variables(), GeneratedRings.LARGE_PRIME);
    return ring.groebnerBasis(
        ring.parseAll(equations.polynomials()),
        GroebnerOptions.defaults().withAlgorithm(Algorithm.BUCHBERGER));
  }

  private static double singularNormalForms(Equations equations) {
    GroebnerBasis basis = basis(equations);
    List<Polynomial> dividends = NormalFormBenchmark.dividends(basis, new Random(1));
    Peer.Run run =
        new SingularPeer()
            .normalForms(
                equations,
                basis.ring().field().characteristic().longValue(),
                dividends.stream().map(Polynomial::toString).toList())
            .orElseThrow();
    if (!basis
        .ring()
        .parseAll(run.basis())
        .equals(dividends.stream().map(basis::normalForm).toList())) {
      throw new IllegalStateException("Singular has other normal forms");
    }
    return run.seconds();
  }

  private static Table table(String title) {
    return new Table(
        List.of(
            title,
            "generated, ms",
            "general, ms",
            "Singular, ms",
            "general / generated",
            "Singular / general"));
  }

  private static void addRow(
      Table table,
      Class<?> benchmark,
      String method,
      Map<String, String> parameters,
      double singular) {
    Map<String, String> onGeneral = new HashMap<>(parameters);
    onGeneral.put("generated", "false");
    double[] seconds =
        Jmh.inTurns(
            () -> Jmh.seconds(benchmark, method, parameters, List.of("-Xmx2g")),
            () -> Jmh.seconds(benchmark, method, onGeneral, List.of("-Xmx2g")));
    double generated = seconds[0];
    double general = seconds[1];
    table.add(
        String.valueOf(parameters.get("system")),
        1e3 * generated,
        1e3 * general,
        1e3 * singular,
        general / generated,
        singular / general);
  }
}
