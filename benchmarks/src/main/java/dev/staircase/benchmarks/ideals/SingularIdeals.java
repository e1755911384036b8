package dev.staircase.benchmarks.ideals;

import static java.util.stream.Collectors.joining;

import dev.staircase.PolynomialRing;
import dev.staircase.algebra.Ideal;
import dev.staircase.benchmarks.ideals.IdealBenchmark.Operation;
import dev.staircase.testing.Singular;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Times an operation inside Singular, without its start or the loading of libraries. */
final class SingularIdeals {
  /** Each round repeats the operation for 20 ms. A slow one gets a single round. */
  private static final String SCRIPT =
      """
      LIB "%s.lib"; int n = %d; ring r = %s, x(1..n), dp; short = 0;
      ideal i = %s; ideal j = subst(i, x(n), x(n) + 1);
      poly firstHalf = 1; for (int k = 1; k <= n div 2; k++) { firstHalf = firstHalf * x(k); }
      int round; int calls; int start; int spent; list result;
      for (round = 0; round < 3 && spent < 200; round++) {
        calls = 0; start = rtimer;
        while (rtimer - start < 20) { kill result; %s calls++; }
        spent = rtimer - start; print("time " + string(spent) + " " + string(calls));
      }
      for (k = 1; k <= size(result); k++) { print("ideal " + string(result[k]%s)); }
      """;

  private SingularIdeals() {}

  /** The seconds of a call in the best round, and the ideals that it gave. */
  record Run(double seconds, List<Ideal> answer) {}

  static Optional<Run> run(Operation operation, Ideal ideal, Duration limit) {
    PolynomialRing ring = ideal.ring();
    int n = ring.variables().size();
    PolynomialRing indexed =
        PolynomialRing.of(
            IntStream.rangeClosed(1, n).mapToObj(i -> "x[" + i + "]").toList(),
            ring.order(),
            ring.field());
    boolean decomposes = operation == Operation.DECOMPOSITION;
    String script =
        SCRIPT.formatted(
            decomposes || operation == Operation.PRIMES ? "primdec" : "elim",
            n,
            ring.field().characteristic(),
            renamed(ideal, indexed).generators().stream()
                .map(f -> f.toString().replace('[', '(').replace(']', ')'))
                .collect(joining(",")),
            operation.inSingular,
            decomposes ? "[2]" : "");
    // Singular lists the whole ring as its own prime.
    return Singular.run(script, limit)
        .map(
            lines ->
                new Run(
                    bestRound(lines),
                    answer(lines, indexed, ring).stream()
                        .filter(
                            it ->
                                operation != Operation.PRIMES
                                    || !it.generators().equals(List.of(ring.one())))
                        .toList()));
  }

  private static double bestRound(List<String> lines) {
    return lines.stream()
        .filter(line -> line.startsWith("time "))
        .map(line -> line.split(" "))
        .mapToDouble(words -> Double.parseDouble(words[1]) / 1e3 / Integer.parseInt(words[2]))
        .min()
        .orElseThrow();
  }

  private static List<Ideal> answer(
      List<String> lines, PolynomialRing indexed, PolynomialRing ring) {
    return lines.stream()
        .filter(line -> line.startsWith("ideal "))
        .map(line -> line.substring("ideal ".length()).replace('(', '[').replace(')', ']'))
        .map(generators -> renamed(Ideal.parse(indexed, generators.split(",")), ring))
        .toList();
  }

  private static Ideal renamed(Ideal ideal, PolynomialRing ring) {
    var variables = ring.variables().stream().map(ring::variable).toList();
    return Ideal.of(
        ring, ideal.generators().stream().map(f -> f.compose(ring, variables)).toList());
  }
}
