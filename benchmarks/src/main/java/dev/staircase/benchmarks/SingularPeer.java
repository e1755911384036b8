package dev.staircase.benchmarks;

import dev.staircase.testing.Equations;
import dev.staircase.testing.Singular;
import java.util.List;
import java.util.Optional;

/** Singular's {@code std} and {@code reduce}. */
record SingularPeer() implements Peer {
  @Override
  public Optional<Run> basis(Equations system, long characteristic) {
    return timed(system, characteristic, "", "std(i)");
  }

  Optional<Run> normalForms(Equations system, long characteristic, List<String> dividends) {
    return timed(
        system,
        characteristic,
        "ideal g = std(i); ideal f = " + String.join(",", dividends) + ";",
        "reduce(f, g)");
  }

  private static Optional<Run> timed(
      Equations system, long characteristic, String setUp, String work) {
    String script =
        "ring r = "
            + characteristic
            + ", ("
            + String.join(",", system.variables())
            + "), dp; short = 0; option(redSB);"
            + "ideal i = "
            + String.join(",", system.polynomials())
            + ";"
            + setUp
            + "int start = rtimer; ideal result = "
            + work
            + "; print(rtimer - start);"
            + "for (int k = 1; k <= ncols(result); k++) { print(string(result[k])); }";
    return Singular.run(script, LIMIT)
        .map(
            lines -> new Run(Integer.parseInt(lines.get(0)) / 1e3, lines.subList(1, lines.size())));
  }
}
