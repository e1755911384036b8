package dev.staircase.benchmarks;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import dev.staircase.testing.Equations;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** Another engine that computes reduced grevlex bases. */
interface Peer {
  Duration LIMIT = Duration.ofSeconds(Integer.getInteger("limit", 300));

  /** The engine's own time, without reading and printing, and its basis. */
  record Run(double seconds, List<String> basis) {}

  /** Nothing if the limit passed. */
  Optional<Run> basis(Equations system, long characteristic);

  /** The best time, or NaN past the limit. Throws if the answer is not the expected one. */
  default double checkedSeconds(Equations system, PolynomialRing ring, List<Polynomial> expected) {
    long characteristic = ring.field().characteristic().longValueExact();
    Optional<Run> first = basis(system, characteristic);
    if (first.isEmpty()) {
      return Double.NaN;
    }
    if (!new HashSet<>(ring.parseAll(first.get().basis()).stream().map(Polynomial::monic).toList())
        .equals(new HashSet<>(expected))) {
      throw new IllegalStateException(this + " has another basis over " + ring);
    }
    double best = first.get().seconds();
    // A long run averages the noise out by itself.
    for (int round = 1; round < Jmh.ROUNDS && best < 10; round++) {
      best = Math.min(best, basis(system, characteristic).map(Run::seconds).orElse(best));
    }
    return best;
  }
}
