package dev.staircase.groebner;

import dev.staircase.kernel.Layout;
import java.util.Arrays;

/**
 * Critical pairs in parallel arrays: two elements, the lcm of their leads, and a degree. An input
 * polynomial waits here too, as its index, {@link #GENERATOR} and its lead.
 */
final class PairList {
  static final int GENERATOR = -1;

  private final Layout layout;
  private int[] firsts = {};
  private int[] seconds = {};
  private long[] degrees = {};
  private long[] lcms = {};
  private int size;

  PairList(Layout layout) {
    this.layout = layout;
  }

  void add(int first, int second, long degree, long[] monomials, int lcm) {
    if (size == firsts.length) {
      firsts = Arrays.copyOf(firsts, 2 * size + 4);
      seconds = Arrays.copyOf(seconds, firsts.length);
      degrees = Arrays.copyOf(degrees, firsts.length);
      lcms = layout.withRoom(lcms, firsts.length);
    }
    set(size++, first, second, degree, monomials, lcm);
  }

  private void set(int pair, int first, int second, long degree, long[] monomials, int lcm) {
    firsts[pair] = first;
    seconds[pair] = second;
    degrees[pair] = degree;
    layout.copy(monomials, lcm, lcms, pair);
  }

  void moveTo(PairList other, int pair) {
    other.add(firsts[pair], seconds[pair], degrees[pair], lcms, pair);
    remove(pair);
  }

  /** Puts the last pair in the place of this one. */
  void remove(int pair) {
    size--;
    set(pair, firsts[size], seconds[size], degrees[size], lcms, size);
  }

  int size() {
    return size;
  }

  int first(int pair) {
    return firsts[pair];
  }

  int second(int pair) {
    return seconds[pair];
  }

  boolean isGenerator(int pair) {
    return seconds[pair] == GENERATOR;
  }

  long degree(int pair) {
    return degrees[pair];
  }

  long[] lcms() {
    return lcms;
  }
}
