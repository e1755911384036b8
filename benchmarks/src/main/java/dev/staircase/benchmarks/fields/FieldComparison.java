package dev.staircase.benchmarks.fields;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.benchmarks.BasisBenchmark;
import dev.staircase.benchmarks.Jmh;
import dev.staircase.benchmarks.Table;
import dev.staircase.testing.Equations;
import dev.staircase.testing.ExtensionField;
import dev.staircase.testing.Singular;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Our bases beside the faster of Singular's {@code std} and {@code slimgb}, which must give the
 * same. An argument is {@code finite}, {@code numbers}, {@code functions}, {@code bytes} for
 * GF(256) beside GF(251), or cases such as {@code QQ(i):katsura-5/3;GF(16):eco-9}.
 */
public final class FieldComparison {
  private static final Duration LIMIT = Duration.ofSeconds(30);
  private static final int LARGEST_TABLE = 1 << 16;
  private static final List<String> JVM = List.of("-Xmx2g", Jmh.VECTOR_API);
  private static final Map<String, String> SUITES =
      Map.of(
          "finite",
          "GF(16):katsura-8;GF(256):quadrics-8;GF(256):eco-9;GF(256):noon-6;GF(243):katsura-7;GF(961):quadrics-7;GF(32003^2):katsura-6",
          "numbers",
          "QQ(sqrt2):katsura-5/3;QQ(i):noon-5/8;QQ(i):quadrics-5/4;QQ(cbrt2):eco-7/8;QQ(zeta8):cyclic-5/8;QQ(zeta8):katsura-5/2;QQ(quintic):quadrics-4/3",
          "functions",
          "QQ(a):cyclic-5/2;QQ(a):eco-7/4;QQ(a):reimer-4/1;QQ(a,b):noon-4/5;QQ(a,b,c):katsura-3/3;QQ(a,b,c,d,e,f):cyclic-4/6;GF(101)(a,b):katsura-4/2");

  private FieldComparison() {}

  public static void main(String[] arguments) {
    for (String argument : arguments) {
      if (argument.equals("bytes")) {
        bytes();
        continue;
      }
      Table table = new Table(List.of("", "Ours, s", "Singular, s", "Ratio"));
      for (String each : SUITES.getOrDefault(argument, argument).split(";", -1)) {
        String[] parts = each.split(":", -1);
        double theirs = singular(FieldSystems.field(parts[0]), parts[1]);
        double ours = ours(parts[0], parts[1]);
        table.add(parts[1] + " over " + parts[0], ours, theirs, ours / theirs);
      }
      table.printGeometricMeans();
    }
  }

  private static double ours(String field, String system) {
    return Jmh.seconds(
        FieldBenchmark.class, "basis", Map.of("field", field, "system", system), JVM);
  }

  private static void bytes() {
    Table table = new Table(List.of("", "GF(256), s", "GF(251), s", "Ratio"));
    for (String system : List.of("quadrics-8", "quadrics-9", "quadrics-10")) {
      double prime =
          Jmh.seconds(
              BasisBenchmark.class,
              "basis",
              Map.of("system", system, "field", "GF(251)", "generated", "false"),
              JVM);
      double bytes = ours("GF(256)", system);
      table.add(system, bytes, prime, bytes / prime);
    }
    table.printGeometricMeans();
  }

  /** NaN past the limit. A small finite field is Singular's own, with tables. */
  private static double singular(ExtensionField field, String name) {
    Equations system = FieldSystems.named(name, field);
    PolynomialRing ring = PolynomialRing.of(system.variables(), "grevlex", field.toString());
    Set<Polynomial> expected =
        Set.copyOf(ring.groebnerBasis(ring.parseAll(system.polynomials())).polynomials());
    double size =
        ring.field().isFinite()
            ? Math.pow((double) field.characteristic(), FieldSystems.degree(field))
            : Double.MAX_VALUE;
    ExtensionField theirs =
        size > LARGEST_TABLE ? field : new ExtensionField((long) size, field.letters(), "");
    double best = Double.NaN;
    for (String algorithm : List.of("slimgb", "std")) {
      String script =
          theirs.singularRing(system.variables(), "dp")
              + "ideal i = %s; int start = rtimer; ideal j = %s(i); print(rtimer - start); print(string(j));"
                  .formatted(String.join(",", system.polynomials()), algorithm);
      // The second need only be given time to beat the first.
      Optional<List<String>> lines =
          Singular.run(
              script, Double.isNaN(best) ? LIMIT : Duration.ofMillis((long) (1200 * best) + 500));
      if (lines.isPresent()) {
        if (!Set.copyOf(
                ring.parseAll(List.of(lines.get().get(1).split(","))).stream()
                    .map(Polynomial::monic)
                    .toList())
            .equals(expected)) {
          throw new IllegalStateException(
              algorithm + " has another basis of " + name + " over " + field);
        }
        double seconds = Integer.parseInt(lines.get().get(0)) / 1e3;
        best = best < seconds ? best : seconds;
      }
    }
    return best;
  }
}
