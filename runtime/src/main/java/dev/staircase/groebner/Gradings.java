package dev.staircase.groebner;

import dev.staircase.control.Watchdog;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.polynomial.Terms;
import java.util.ArrayList;
import java.util.List;

/**
 * Weights of the variables, modulo 2^64, for which all generators are homogeneous. Then so is every
 * row of F4, and rows of different degrees share no column: a matrix falls into parts that fit the
 * cache. Weights modulo 2^64 include the symmetries that change signs.
 */
final class Gradings {
  /** Finding the weights takes the cube of the number of variables. */
  private static final int MAX_VARIABLES = 512;

  private static final int MAX_USED = 12;

  private final Layout layout;
  private final List<long[]> weights = new ArrayList<>();

  Gradings(Layout layout, List<Terms> generators) {
    this.layout = layout;
    int count = layout.variableCount();
    for (int variable = 0; variable < count && count <= MAX_VARIABLES; variable++) {
      weights.add(new long[count]);
      weights.get(variable)[variable] = 1;
    }
    for (Terms f : generators) {
      for (int term = 1; term < f.size() && !weights.isEmpty(); term++) {
        Watchdog.poll();
        int[] difference = f.exponents(term);
        for (int variable = 0; variable < count; variable++) {
          difference[variable] -= f.exponent(0, variable);
        }
        annihilate(difference);
      }
    }
    // Sums of gradings are gradings, and a few mixed ones tell most degrees apart.
    while (weights.size() > MAX_USED) {
      long[] last = weights.remove(weights.size() - 1);
      long factor = (2L * weights.size() + 1) * Kernel.HASH_MULTIPLIER;
      subtract(weights.get(weights.size() % MAX_USED), factor, last);
    }
  }

  /** Keeps the combinations of the weights that give these exponents the degree zero. */
  private void annihilate(int[] exponents) {
    long[] degrees = new long[weights.size()];
    int pivot = 0;
    for (int i = 0; i < degrees.length; i++) {
      degrees[i] = degree(weights.get(i), exponents);
      if (Long.numberOfTrailingZeros(degrees[i]) < Long.numberOfTrailingZeros(degrees[pivot])) {
        pivot = i;
      }
    }
    if (degrees[pivot] == 0) {
      return;
    }
    int twos = Long.numberOfTrailingZeros(degrees[pivot]);
    long inverse = inverseOfOdd(degrees[pivot] >> twos);
    long[] spent = weights.get(pivot);
    for (int i = 0; i < degrees.length; i++) {
      if (i != pivot && degrees[i] != 0) {
        subtract(weights.get(i), (degrees[i] >> twos) * inverse, spent);
      }
    }
    long rest = 0;
    for (int variable = 0; variable < spent.length; variable++) {
      spent[variable] = twos == 0 ? 0 : spent[variable] << (Long.SIZE - twos);
      rest |= spent[variable];
    }
    if (rest == 0) {
      weights.remove(pivot);
    }
  }

  private static long inverseOfOdd(long odd) {
    long inverse = odd;
    for (int bits = 3; bits < Long.SIZE; bits *= 2) {
      inverse *= 2 - odd * inverse;
    }
    return inverse;
  }

  private static void subtract(long[] target, long factor, long[] other) {
    for (int variable = 0; variable < target.length; variable++) {
      target[variable] -= factor * other[variable];
    }
  }

  private static long degree(long[] weight, int[] exponents) {
    long degree = 0;
    for (int variable = 0; variable < weight.length; variable++) {
      degree += weight[variable] * exponents[variable];
    }
    return degree;
  }

  /** A hash of all degrees of a monomial. Monomials that differ in it never meet in a row. */
  int classOf(long[] monomials, int index) {
    if (weights.isEmpty()) {
      return 0;
    }
    int[] exponents = layout.unpack(monomials, index);
    long hash = 0;
    for (long[] weight : weights) {
      hash = (Long.rotateLeft(hash, 29) + degree(weight, exponents)) * Kernel.HASH_MULTIPLIER;
    }
    return (int) (hash >>> Integer.SIZE);
  }
}
