package dev.staircase.benchmarks;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Families;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What a wide prime costs beside one of 31 bits, on general rings. Each basis is checked against
 * the image of the one over QQ, which is computed with narrow primes alone.
 */
public final class PrimeComparison {
  /** 2^62 - 57, 2^64 - 2^32 + 1 and 2^255 - 19. */
  private static final List<String> WIDE_FIELDS =
      List.of(
          "GF(4611686018427387847)",
          "GF(18446744069414584321)",
          "GF(57896044618658097711785492504343953926634992332820282019728792003956564819949)");

  private PrimeComparison() {}

  public static void main(String[] systems) {
    Table table =
        new Table(List.of("", "31 bits, s", "62 bits / 31", "64 bits / 31", "255 bits / 31"));
    for (String system : systems) {
      List<Polynomial> rational = basis(system, "QQ");
      double narrow = seconds(system, GeneratedRings.LARGE_PRIME);
      List<Double> row = new ArrayList<>(List.of(narrow));
      for (String field : WIDE_FIELDS) {
        List<Polynomial> basis = basis(system, field);
        if (!basis.equals(rational.stream().map(basis.get(0).ring()::convert).toList())) {
          throw new IllegalStateException(system + " has another basis over " + field);
        }
        row.add(seconds(system, field) / narrow);
      }
      table.add(system, row.stream().mapToDouble(Double::doubleValue).toArray());
    }
    table.printGeometricMeans();
  }

  private static List<Polynomial> basis(String system, String field) {
    Equations equations = Families.named(system);
    PolynomialRing ring = PolynomialRing.of(equations.variables(), "grevlex", field);
    return ring.groebnerBasis(ring.parseAll(equations.polynomials())).polynomials();
  }

  private static double seconds(String system, String field) {
    return Jmh.seconds(
        BasisBenchmark.class,
        "basis",
        Map.of("system", system, "field", field, "generated", "false"),
        List.of("-Xmx2g", Jmh.VECTOR_API));
  }
}
