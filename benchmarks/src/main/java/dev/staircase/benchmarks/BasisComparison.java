package dev.staircase.benchmarks;

import dev.staircase.GroebnerOptions;
import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.testing.Equations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Bases beside msolve, Singular and Rings. The arguments name the systems; the properties are
 * {@code field}, {@code probabilistic}, {@code heap} in MB, {@code peers} and {@code variants}.
 */
public final class BasisComparison {
  private static final String FIELD = System.getProperty("field", GeneratedRings.LARGE_PRIME);
  private static final boolean PROBABILISTIC = Boolean.getBoolean("probabilistic");
  private static final String HEAP = "-Xmx" + Integer.getInteger("heap", 4096) + "m";
  private static final List<String> PEERS = names("peers", "msolve,singular,rings");

  /** Any of {@code plain}, without the Vector API, and {@code two-threads}. */
  private static final List<String> VARIANTS = names("variants", "");

  private BasisComparison() {}

  private static List<String> names(String property, String otherwise) {
    return List.of(System.getProperty(property, otherwise).split(",")).stream()
        .filter(name -> !name.isEmpty())
        .toList();
  }

  public static void main(String[] systems) {
    List<String> headings = new ArrayList<>(List.of(FIELD, "ours, s"));
    VARIANTS.forEach(variant -> headings.addAll(List.of(variant + ", s", "ours / " + variant)));
    PEERS.forEach(peer -> headings.addAll(List.of(peer + ", s", "ours / " + peer)));
    Table table = new Table(headings);
    for (String system : systems) {
      table.add(
          Systems.title(system), row(system).stream().mapToDouble(Double::doubleValue).toArray());
    }
    table.printGeometricMeans();
  }

  private static List<Double> row(String system) {
    double ours = seconds(system, "default");
    List<Double> others =
        new ArrayList<>(VARIANTS.stream().map(variant -> seconds(system, variant)).toList());
    if (!PEERS.isEmpty()) {
      Equations equations = Systems.named(system, FIELD);
      PolynomialRing ring = Systems.ring(system, equations, FIELD);
      List<Polynomial> basis =
          ring.groebnerBasis(
                  ring.parseAll(equations.polynomials()),
                  GroebnerOptions.defaults().withProbabilisticLinearAlgebra(PROBABILISTIC))
              .polynomials();
      PEERS.forEach(name -> others.add(peer(name).checkedSeconds(equations, ring, basis)));
    }
    List<Double> row = new ArrayList<>(List.of(ours));
    others.forEach(other -> row.addAll(List.of(other, ours / other)));
    return row;
  }

  private static double seconds(String system, String variant) {
    Map<String, String> parameters =
        Map.of(
            "system",
            system,
            "field",
            FIELD,
            "probabilistic",
            Boolean.toString(PROBABILISTIC),
            "threads",
            variant.equals("two-threads") ? "2" : "1");
    return Jmh.seconds(
        BasisBenchmark.class,
        "basis",
        parameters,
        switch (variant) {
          case "default", "two-threads" -> List.of(HEAP, Jmh.VECTOR_API);
          case "plain" -> List.of(HEAP);
          default -> throw new IllegalArgumentException("unknown variant: " + variant);
        });
  }

  private static Peer peer(String name) {
    return switch (name) {
      case "msolve" -> new Msolve(PROBABILISTIC);
      case "singular" -> new SingularPeer();
      case "rings" -> new RingsPeer();
      default -> throw new IllegalArgumentException("unknown peer: " + name);
    };
  }
}
