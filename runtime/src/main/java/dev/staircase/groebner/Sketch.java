package dev.staircase.groebner;

import dev.staircase.kernel.Layout;

/**
 * A monomial in 64 bits, each of which says that some exponent reaches some threshold. A divisor's
 * sketch is a subset of its multiple's, so one AND refutes most divisibilities.
 */
final class Sketch {
  private Sketch() {}

  static long of(Layout layout, long[] monomials, int index) {
    int words = layout.words();
    int bits = layout.bits();
    long sketch = 0;
    long threshold = 1;
    for (int round = 0, w = 0, shift = 0; round < Math.max(words, bits); round++) {
      long guards = layout.guards(w);
      long reduced = (monomials[index * words + w] | guards) - (guards >>> (bits - 1)) * threshold;
      sketch |= (reduced & guards) >>> shift;
      shift = shift + 1 == bits ? 0 : shift + 1;
      if (++w == words) {
        w = 0;
        threshold = Math.min(layout.maxValue(), threshold + 1 + threshold / 4);
      }
    }
    return sketch;
  }

  /** The first of the sketches in from..to-1 that this one contains, or -1. */
  static int findSubset(long[] sketches, int from, int to, long sketch) {
    for (int i = from; i < to; i++) {
      if ((sketches[i] & ~sketch) == 0) {
        return i;
      }
    }
    return -1;
  }

  /** The first of the sketches in from..to-1 that contains this one, or -1. */
  static int findSuperset(long[] sketches, int from, int to, long sketch) {
    for (int i = from; i < to; i++) {
      if ((sketch & ~sketches[i]) == 0) {
        return i;
      }
    }
    return -1;
  }
}
