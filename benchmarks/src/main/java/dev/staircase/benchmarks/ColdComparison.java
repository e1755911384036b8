package dev.staircase.benchmarks;

import dev.staircase.GroebnerBasis;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.testing.Equations;
import dev.staircase.testing.Program;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The first call in a fresh JVM whose whole heap is capped: at {@code -Dheap} megabytes, or else at
 * 1.5 times msolve's peak memory, which GNU time reports, and at least 256.
 */
public final class ColdComparison {
  private static final Pattern PEAK = Pattern.compile("peak=(\\d+)");
  private static final Pattern SIZE = Pattern.compile("size of basis +(\\d+)");

  private ColdComparison() {}

  public static void main(String[] systems) {
    Table table =
        new Table(
            List.of(
                "",
                "first call, s",
                "msolve, s",
                "ours / msolve",
                "heap cap, MB",
                "msolve's peak, MB"));
    for (String system : systems) {
      String log =
          Msolve.run(
                  List.of("time", "-f", "peak=%M"),
                  Systems.named(system, GeneratedRings.LARGE_PRIME),
                  1073741827,
                  "-g",
                  "1",
                  "-l",
                  System.getProperty("msolveAlgebra", "2"))
              .orElseThrow()
              .log();
      long peak = number(PEAK, log) / 1024;
      long heap = Long.getLong("heap", Math.max(256, peak * 3 / 2));
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      String ours =
          Program.run(
                  List.of(
                      java,
                      "-Xmx" + heap + "m",
                      Jmh.VECTOR_API,
                      "-cp",
                      System.getProperty("java.class.path"),
                      FirstCall.class.getName(),
                      system),
                  "",
                  Peer.LIMIT)
              .orElseThrow();
      if (number(SIZE, ours) != number(SIZE, log)) {
        throw new IllegalStateException("msolve has a basis of another size for " + system);
      }
      double first = number(Pattern.compile("millis=(\\d+)"), ours) / 1e3;
      double peer = Msolve.basisSeconds(log);
      table.add(Systems.title(system), first, peer, first / peer, (double) heap, (double) peak);
    }
    table.printGeometricMeans();
  }

  private static long number(Pattern pattern, String text) {
    return Long.parseLong(pattern.matcher(text).results().findFirst().orElseThrow().group(1));
  }

  /** What runs in the fresh JVM. */
  public static final class FirstCall {
    private FirstCall() {}

    public static void main(String[] args) {
      Equations equations = Systems.named(args[0], GeneratedRings.LARGE_PRIME);
      PolynomialRing ring = Systems.ring(args[0], equations, GeneratedRings.LARGE_PRIME);
      List<Polynomial> generators = ring.parseAll(equations.polynomials());
      long start = System.nanoTime();
      GroebnerBasis basis = ring.groebnerBasis(generators);
      System.out.println(
          "millis="
              + (System.nanoTime() - start) / 1_000_000
              + " size of basis "
              + basis.polynomials().size());
    }
  }
}
