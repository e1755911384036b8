package dev.staircase.cli.points;

import dev.staircase.Polynomial;
import dev.staircase.field.Modulus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A polynomial whose variables get their values in a fixed order, one a stage. Each stage has a
 * coefficient for each monomial in the variables that are still open, so a new value for a late
 * variable redoes none of the work for the early ones.
 */
final class StagedPolynomial {
  private static final int STEPS_AN_EXPONENT = 20;

  private final Modulus modulus;
  private final int[] levels;

  // By stage and monomial: its coefficient, the exponent of the stage's variable in it, and the
  // monomial of the next stage that is left without that variable.
  private final long[][] coefficients;
  private final int[][] exponents;
  private final int[][] successors;
  private final long[] costs;

  StagedPolynomial(Polynomial f, int[] order, Modulus modulus) {
    this.modulus = modulus;
    List<String> names = f.ring().variables();
    levels =
        IntStream.range(0, order.length).filter(it -> f.degree(names.get(order[it])) > 0).toArray();
    int stages = levels.length;
    coefficients = new long[stages + 1][];
    exponents = new int[stages][];
    successors = new int[stages][];
    costs = new long[stages];
    // With the last stage's exponent first, sorting brings together the monomials that will merge.
    int[][] keys = new int[f.termCount()][stages];
    for (int term = 0; term < keys.length; term++) {
      int[] all = f.exponents(term);
      Arrays.setAll(keys[term], i -> all[order[levels[stages - 1 - i]]]);
    }
    List<Integer> terms =
        IntStream.range(0, keys.length)
            .boxed()
            .sorted(Comparator.comparing(term -> keys[term], Arrays::compare))
            .toList();
    coefficients[0] =
        terms.stream().mapToLong(it -> f.coefficient(it).numerator().longValue()).toArray();
    List<int[]> monomials = terms.stream().map(term -> keys[term]).toList();
    for (int stage = 0; stage < stages; stage++) {
      monomials = merge(stage, monomials);
    }
  }

  static long costToBuild(Polynomial f) {
    return (long) STEPS_AN_EXPONENT * f.termCount() * f.ring().variables().size();
  }

  /** Lays out one stage, and returns the monomials of the next. */
  private List<int[]> merge(int stage, List<int[]> monomials) {
    int open = levels.length - 1 - stage;
    List<int[]> merged = new ArrayList<>();
    exponents[stage] = monomials.stream().mapToInt(monomial -> monomial[open]).toArray();
    successors[stage] = new int[monomials.size()];
    for (int i = 0; i < monomials.size(); i++) {
      if (i == 0 || !Arrays.equals(monomials.get(i), 0, open, monomials.get(i - 1), 0, open)) {
        merged.add(monomials.get(i));
      }
      successors[stage][i] = merged.size() - 1;
      costs[stage] += 1 + 2L * (Integer.SIZE - Integer.numberOfLeadingZeros(exponents[stage][i]));
    }
    coefficients[stage + 1] = new long[merged.size()];
    return merged;
  }

  int stages() {
    return levels.length;
  }

  /** The place of a stage's variable in the order. */
  int level(int stage) {
    return levels[stage];
  }

  long cost(int stage) {
    return costs[stage];
  }

  void assign(int stage, long value) {
    long[] from = coefficients[stage];
    long[] to = coefficients[stage + 1];
    Arrays.fill(to, 0);
    for (int i = 0; i < from.length; i++) {
      int exponent = exponents[stage][i];
      long term =
          exponent == 0 ? from[i] : modulus.multiply(from[i], modulus.power(value, exponent));
      to[successors[stage][i]] = modulus.add(to[successors[stage][i]], term);
    }
  }

  /** Once every variable has its value. */
  boolean vanishes() {
    return coefficients[levels.length][0] == 0;
  }

  /** Once all other variables have their values; -1 if nothing is left. */
  int degreeInLast() {
    int last = levels.length - 1;
    for (int i = coefficients[last].length - 1; i >= 0; i--) {
      if (coefficients[last][i] != 0) {
        return exponents[last][i];
      }
    }
    return -1;
  }

  /** The coefficients from degree 0 to {@link #degreeInLast}. */
  long[] inLast() {
    int last = levels.length - 1;
    long[] dense = new long[degreeInLast() + 1];
    for (int i = 0; i < exponents[last].length && exponents[last][i] < dense.length; i++) {
      dense[exponents[last][i]] = coefficients[last][i];
    }
    return dense;
  }
}
