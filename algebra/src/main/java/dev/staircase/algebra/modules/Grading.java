package dev.staircase.algebra.modules;

import dev.staircase.PolynomialRing;
import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A weight for each variable, and a degree for each position of a free module. */
record Grading(List<Integer> weights, List<Integer> degrees) {
  /** Leaves room to add and subtract two degrees in an {@code int}. */
  private static final int MAX_DEGREE = (1 << 30) - 1;

  Grading {
    degrees = degrees.stream().map(Grading::checked).toList();
  }

  static Grading standard(PolynomialRing ring, int rank) {
    return new Grading(
        Collections.nCopies(ring.variables().size(), 1), Collections.nCopies(rank, 0));
  }

  /** The weights worth trying: those of the ring's order, then 1 for every variable. */
  static Stream<List<Integer>> weightsOf(PolynomialRing ring) {
    return Stream.of(
            ring.order().blocks().stream().flatMap(block -> block.weights().stream()).toList(),
            standard(ring, 0).weights())
        .distinct();
  }

  /** A grading in which all of the vectors are homogeneous, with degrees from 0 up. */
  static Optional<Grading> find(PolynomialRing ring, int rank, List<ModuleVector> vectors) {
    return weightsOf(ring)
        .map(weights -> new Grading(weights, forcedDegrees(weights, rank, vectors)))
        .filter(grading -> vectors.stream().allMatch(grading::isHomogeneous))
        .findFirst();
  }

  /** Two entries of one vector fix the difference of their positions' degrees. */
  private static List<Integer> forcedDegrees(
      List<Integer> weights, int rank, List<ModuleVector> vectors) {
    List<List<ModuleVector>> meeting =
        Stream.<List<ModuleVector>>generate(ArrayList::new).limit(rank).toList();
    vectors.forEach(v -> v.support().keySet().forEach(position -> meeting.get(position).add(v)));
    long[] degrees = new long[rank];
    boolean[] seen = new boolean[rank];
    for (int root = 0; root < rank; root++) {
      if (seen[root]) {
        continue;
      }
      seen[root] = true;
      List<Integer> linked = new ArrayList<>();
      for (Deque<Integer> open = new ArrayDeque<>(List.of(root)); !open.isEmpty(); ) {
        int known = open.pop();
        linked.add(known);
        for (ModuleVector vector : meeting.get(known)) {
          Watchdog.poll();
          long degree = degrees[known] + weight(weights, vector.get(known).exponents(0));
          for (int position : vector.support().keySet()) {
            if (!seen[position]) {
              seen[position] = true;
              degrees[position] = degree - weight(weights, vector.get(position).exponents(0));
              open.add(position);
            }
          }
        }
      }
      long lowest = linked.stream().mapToLong(position -> degrees[position]).min().orElseThrow();
      linked.forEach(position -> degrees[position] -= lowest);
    }
    return Arrays.stream(degrees).mapToObj(Grading::checked).toList();
  }

  private static long weight(List<Integer> weights, int[] exponents) {
    long weight = 0;
    for (int variable = 0; variable < exponents.length; variable++) {
      weight += (long) weights.get(variable) * exponents[variable];
    }
    return weight;
  }

  static int checked(long degree) {
    if (Math.abs(degree) > MAX_DEGREE) {
      throw new LimitExceededException(
          "the degree " + degree + " is past the limit of " + MAX_DEGREE + " for modules");
    }
    return (int) degree;
  }

  int degree(int[] exponents, int position) {
    return checked(weight(weights, exponents) + degrees.get(position));
  }

  /** The largest degree of a term; 0 for the zero vector. */
  int degree(ModuleVector vector) {
    return vector.isZero() ? 0 : termDegrees(vector).getMax();
  }

  boolean isHomogeneous(ModuleVector vector) {
    IntSummaryStatistics degrees = termDegrees(vector);
    return degrees.getMin() >= degrees.getMax();
  }

  private IntSummaryStatistics termDegrees(ModuleVector vector) {
    Watchdog.poll();
    IntSummaryStatistics degrees = new IntSummaryStatistics();
    vector
        .support()
        .forEach(
            (position, entry) -> {
              for (int term = 0; term < entry.termCount(); term++) {
                degrees.accept(degree(entry.exponents(term), position));
              }
            });
    return degrees;
  }
}
