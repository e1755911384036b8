package dev.staircase.groebner;

import dev.staircase.control.Watchdog;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;

/**
 * Finds the first of a fixed list of monomials that divides another, 256 candidates at a time.
 *
 * <p>The variables are cut into groups, whose exponents make one small number each. For each group
 * and number a table has a bit for every candidate that divides in those variables, so the divisors
 * are the AND of one entry for each group. Exponents past a cap count as the cap.
 */
final class DivisorIndex {
  private static final int CODES_PER_GROUP = 128;
  private static final int WORDS = 4;
  private static final int CHUNK = WORDS * Long.SIZE;
  private static final long MAX_LENGTH = 1 << 22;

  private final Kernel kernel;
  private final Layout layout;
  private final long[] candidates;
  private final int count;

  // For each variable that occurs in a candidate.
  private final int[] variables;
  private final int[] caps;
  private final int[] strides;

  private final int[] groupEnds;
  private final int[] groupStarts;
  private final int[] entries;
  private int groupCount;
  private int chunkLength;
  private long[] table = {};

  /** The candidates must stay as they are. */
  DivisorIndex(Kernel kernel, long[] candidates, int count) {
    this.kernel = kernel;
    this.candidates = candidates;
    this.count = count;
    layout = kernel.layout();
    variables = new int[layout.variableCount()];
    caps = new int[variables.length];
    strides = new int[variables.length];
    groupEnds = new int[variables.length];
    groupStarts = new int[variables.length + 1];
    entries = new int[variables.length];
    formGroups();
    long length = (long) chunkLength * ((count + CHUNK - 1) / CHUNK);
    if (length <= MAX_LENGTH) {
      table = new long[(int) length];
      fill();
    }
  }

  /** About how many tests of divisibility take as long as building an index. */
  static long cost(Layout layout, int count) {
    return 3L * layout.variableCount() * Math.max(count, CHUNK);
  }

  private void formGroups() {
    int used = 0;
    int codes = CODES_PER_GROUP;
    for (int variable = 0; variable < variables.length; variable++) {
      int largest = 0;
      for (int i = 0; i < count; i++) {
        largest = Math.max(largest, layout.exponent(candidates, i, variable));
      }
      int cap = Math.min(largest, CODES_PER_GROUP - 1);
      if (cap > 0) {
        if (codes * (cap + 1) > CODES_PER_GROUP) {
          groupStarts[groupCount++] = chunkLength;
          codes = 1;
        }
        variables[used] = variable;
        caps[used] = cap;
        strides[used++] = codes * WORDS;
        codes *= cap + 1;
        groupEnds[groupCount - 1] = used;
        chunkLength = groupStarts[groupCount - 1] + codes * WORDS;
      }
    }
    groupStarts[groupCount] = chunkLength;
  }

  private void fill() {
    for (int i = 0; i < count; i++) {
      locate(candidates, i);
      for (int group = 0; group < groupCount; group++) {
        table[i / CHUNK * chunkLength + entries[group] + i % CHUNK / Long.SIZE] |= 1L << i;
      }
    }
    for (int chunk = 0; chunk < table.length; chunk += chunkLength) {
      Watchdog.poll();
      for (int group = 0, v = 0; group < groupCount; group++) {
        for (; v < groupEnds[group]; v++) {
          spreadToMultiples(chunk + groupStarts[group], chunk + groupStarts[group + 1], v);
        }
      }
    }
  }

  private void spreadToMultiples(int from, int to, int v) {
    int period = strides[v] * (caps[v] + 1);
    for (int start = from; start < to; start += period) {
      for (int at = start + strides[v]; at < start + period; at++) {
        table[at] |= table[at - strides[v]];
      }
    }
  }

  private void locate(long[] monomials, int index) {
    for (int group = 0, v = 0; group < groupCount; group++) {
      int entry = groupStarts[group];
      do {
        int excess = layout.exponent(monomials, index, variables[v]) - caps[v];
        entry += (caps[v] + (excess & (excess >> 31))) * strides[v];
      } while (++v != groupEnds[group]);
      entries[group] = entry;
    }
  }

  /** The first candidate that divides the monomial, or -1. */
  int find(long[] monomials, int index) {
    if (table.length == 0) {
      return kernel.findDivisor(candidates, 0, count, monomials, index);
    }
    locate(monomials, index);
    for (int chunk = 0, first = 0; first < count; chunk += chunkLength, first += CHUNK) {
      long a = -1;
      long b = -1;
      long c = -1;
      long d = -1;
      int group = 0;
      do {
        int at = chunk + entries[group];
        a &= table[at];
        b &= table[at + 1];
        c &= table[at + 2];
        d &= table[at + 3];
      } while (++group != groupCount);
      if ((a | b | c | d) != 0) {
        int word = a != 0 ? 0 : b != 0 ? 1 : c != 0 ? 2 : 3;
        long bits = a != 0 ? a : b != 0 ? b : c != 0 ? c : d;
        // This is the divisor, unless an exponent is past its cap.
        int likely = first + word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        return kernel.findDivisor(candidates, likely, count, monomials, index);
      }
    }
    return -1;
  }
}
