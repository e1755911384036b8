package dev.staircase.benchmarks;

import dev.staircase.Algorithm;
import dev.staircase.GroebnerBasis;
import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.algebra.Ideal;
import dev.staircase.error.TimeLimitException;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Families;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * How late long operations stop after their timeout, and the heap over ten million normal forms.
 */
public final class LimitsReport {
  private static final List<Integer> TIMEOUTS = List.of(50, 200, 700);

  private LimitsReport() {}

  public static void main(String[] args) {
    reportHeap();
    Table table = new Table(List.of("operation", "latest stop after the timeout, ms"));
    operations()
        .forEach(
            (name, work) ->
                table.add(
                    name,
                    TIMEOUTS.stream()
                        .mapToDouble(millis -> lateness(work, millis))
                        .max()
                        .orElseThrow()));
  }

  private static List<Polynomial> system(String name, String order, String field) {
    Equations equations = Families.named(name);
    return PolynomialRing.of(equations.variables(), order, field).parseAll(equations.polynomials());
  }

  private static GroebnerBasis basis(List<Polynomial> system, GroebnerOptions options) {
    return system.get(0).ring().groebnerBasis(system, options);
  }

  private static Map<String, Supplier<?>> operations() {
    Map<String, Supplier<?>> operations = new LinkedHashMap<>();
    GroebnerOptions defaults = GroebnerOptions.defaults();
    for (String field : List.of(GeneratedRings.LARGE_PRIME, "QQ")) {
      List<Polynomial> hard = system("katsura-14", "grevlex", field);
      for (Algorithm algorithm : List.of(Algorithm.F4, Algorithm.BUCHBERGER, Algorithm.F5)) {
        operations.put(
            algorithm + " over " + field,
            () -> basis(hard, defaults.withAlgorithm(algorithm).withThreads(2)));
      }
      operations.put("power over " + field, () -> hard.get(0).pow(100));
    }
    List<Polynomial> katsura = system("katsura-8", "grevlex", "QQ");
    List<Polynomial> lex = system("katsura-9", "lex", "QQ");
    List<Polynomial> cyclic = system("cyclic-7", "grevlex", "QQ");
    operations.put("certified basis", () -> basis(cyclic, defaults.withCertification(true)));
    operations.put("lex over QQ", () -> basis(lex, defaults));
    operations.put("real solutions", () -> basis(cyclic, defaults).realSolutions());
    operations.put("cofactors", () -> basis(katsura, defaults).cofactors());
    operations.put("radical", () -> Ideal.of(cyclic.get(0).ring(), cyclic).radical());
    return operations;
  }

  private static double lateness(Supplier<?> work, int millis) {
    long start = System.nanoTime();
    try {
      GroebnerOptions.defaults().withTimeout(Duration.ofMillis(millis)).run(work);
      return 0;
    } catch (TimeLimitException e) {
      return (System.nanoTime() - start) / 1e6 - millis;
    }
  }

  private static void reportHeap() {
    GroebnerBasis basis =
        basis(
            system("katsura-2", "grevlex", GeneratedRings.LARGE_PRIME), GroebnerOptions.defaults());
    Polynomial x = basis.ring().variable(2);
    Polynomial power = x;
    Table table = new Table(List.of("normal forms", "live heap, kB"));
    for (int count = 1; count <= 10_000_000; count++) {
      power = basis.normalForm(power.multiply(x));
      if (count == 100_000 || count == 1_000_000 || count == 10_000_000) {
        System.gc();
        table.add(
            Integer.toString(count),
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e3);
      }
    }
  }
}
