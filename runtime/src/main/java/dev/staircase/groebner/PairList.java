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
  private long[] sketches = {};
  private int size;

  PairList(Layout layout) {
    this.layout = layout;
  }

  void add(int first, int second, long degree, long[] monomials, int lcm) {
    grow();
    firsts[size] = first;
    seconds[size] = second;
    degrees[size] = degree;
    sketches[size] = Sketch.of(layout, monomials, lcm);
    layout.copy(monomials, lcm, lcms, size++);
  }

  private void grow() {
    if (size == firsts.length) {
      firsts = Arrays.copyOf(firsts, 2 * size + 4);
      seconds = Arrays.copyOf(seconds, firsts.length);
      degrees = Arrays.copyOf(degrees, firsts.length);
      sketches = Arrays.copyOf(sketches, firsts.length);
      lcms = layout.withRoom(lcms, firsts.length);
    }
  }

  private void copy(int pair, PairList target, int place) {
    target.firsts[place] = firsts[pair];
    target.seconds[place] = seconds[pair];
    target.degrees[place] = degrees[pair];
    target.sketches[place] = sketches[pair];
    layout.copy(lcms, pair, target.lcms, place);
  }

  void moveTo(PairList other, int pair) {
    other.grow();
    copy(pair, other, other.size++);
    remove(pair);
  }

  /** Puts the last pair in the place of this one. */
  void remove(int pair) {
    copy(--size, this, pair);
  }

  /** The first pair from this one on whose lcm may be a multiple of what has this sketch, or -1. */
  int findLikelyMultiple(int from, long sketch) {
    return Sketch.findSuperset(sketches, from, size, sketch);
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
