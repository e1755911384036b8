package dev.staircase.groebner;

import dev.staircase.control.Watchdog;
import dev.staircase.kernel.Layout;
import dev.staircase.polynomial.Terms;
import java.util.Arrays;
import java.util.List;

/**
 * How many new leads a degree can have at most, known from the degrees of the generators alone.
 *
 * <p>Homogenise the generators, of degrees d_i in n + 1 variables. Their Hilbert series is
 * lexicographically at least prod (1 - t^d_i) / (1 - t)^(n+1), cut where that stops being positive
 * (Fröberg 1985). So while all lower degrees have met this series, and no degree has fallen, it
 * bounds the rank of the next matrix. A matrix that reaches the bound is complete, and its other
 * rows need not be reduced to see that they vanish. Generic systems meet the series throughout.
 */
final class RankBound {
  static final long UNKNOWN = Long.MAX_VALUE;

  private static final int MAX_DEGREE = 256;
  private static final long MAX_COUNT = 1L << 40;

  private final Layout layout;
  private final Leads leads;
  private final long[] generatorDegrees;
  private boolean holds;

  // The standard monomials of one degree, each with its last variable, and the count of all below.
  private int level;
  private long[] standard;
  private int[] lastVariables = {0};
  private int size = 1;
  private long countBelow;

  RankBound(Layout layout, Leads leads, List<Terms> generators) {
    this.leads = leads;
    this.layout = layout;
    generatorDegrees =
        generators.stream().filter(f -> !f.isZero()).mapToLong(Terms::weightedDegree).toArray();
    holds =
        layout.isGraded()
            && layout.order().positionVariable() < 0
            && !layout.order().blocks().get(0).isWeighted();
    standard = new long[layout.words()];
  }

  /** Tells of a new lead, from a matrix of this degree. */
  void found(long[] monomials, long degree) {
    holds &= layout.degree(monomials, 0) == degree;
  }

  /** The bound for the first matrix of a degree, unless it takes more than so many searches. */
  long in(long degree, long effort) {
    if (!holds || degree > MAX_DEGREE || degree <= level) {
      return UNKNOWN;
    }
    long[] series = series((int) degree);
    if (!holds || series[(int) degree - 1] - countBelow > effort / layout.variableCount()) {
      return UNKNOWN;
    }
    while (level < degree) {
      dropReducible();
      countBelow += size;
      if (countBelow != series[level]) {
        holds = false;
        return UNKNOWN;
      }
      climb();
    }
    return countBelow + size - Math.max(0, series[level]);
  }

  private long[] series(int degree) {
    long[] series = new long[degree + 1];
    series[0] = 1;
    int factors = Math.max(layout.variableCount() + 1, generatorDegrees.length);
    for (int factor = 0; holds && factor < factors; factor++) {
      Watchdog.poll();
      for (int d = 1; d <= degree && factor <= layout.variableCount(); d++) {
        series[d] += series[d - 1];
      }
      for (int d = degree; factor < generatorDegrees.length && d >= generatorDegrees[factor]; d--) {
        series[d] -= series[d - (int) generatorDegrees[factor]];
      }
      holds &= Arrays.stream(series).allMatch(count -> Math.abs(count) < MAX_COUNT);
    }
    return series;
  }

  private void dropReducible() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (isStandard(standard, i)) {
        layout.copy(standard, i, standard, kept);
        lastVariables[kept++] = lastVariables[i];
      }
    }
    size = kept;
  }

  private void climb() {
    long[] next = {};
    int[] nextLast = {};
    int count = 0;
    for (int i = 0; i < size; i++) {
      Watchdog.poll();
      next = layout.withRoom(next, count + layout.variableCount());
      if (nextLast.length < count + layout.variableCount()) {
        nextLast = Arrays.copyOf(nextLast, next.length / layout.words());
      }
      for (int v = lastVariables[i]; v < layout.variableCount(); v++) {
        // The degree is at most that of a pair, so no field overflows.
        layout.copy(standard, i, next, count);
        next[count * layout.words() + layout.variableWord(v)] += 1L << layout.variableShift(v);
        next[count * layout.words() + layout.degreeWord(0)] += 1L << layout.degreeShift(0);
        if (isStandard(next, count)) {
          nextLast[count++] = v;
        }
      }
    }
    standard = next;
    lastVariables = nextLast;
    size = count;
    level++;
  }

  private boolean isStandard(long[] monomials, int index) {
    return leads.reducers().find(monomials, index) < 0;
  }
}
