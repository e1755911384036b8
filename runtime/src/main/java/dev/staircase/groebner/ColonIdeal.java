package dev.staircase.groebner;

import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import java.util.Arrays;

/**
 * The minimal generators of (leads : h), for a new lead h. Each is lcm(g, h) / h for a lead g, its
 * partner, and these are the pairs that the criteria M and F leave. A lead that is coprime to h
 * needs no pair, and is left out: as no lead divides another, it divides no other quotient.
 *
 * <p>A quotient has no degree fields, so it cannot overflow. Most generators are single variables,
 * and one mask of those rejects most leads after a word or two.
 */
final class ColonIdeal {
  private final Kernel kernel;
  private final Layout layout;
  private final int words;
  private final int valueBits;
  private final long[] guards;
  private final long[] exponentBits;
  private final long[] lead;
  private final long[] quotient;
  private final long[] variablesFound;
  private final boolean skipsCoprime;
  private int[] candidates = {};
  private long[] generators = {};
  private long[] sketches = {};
  private int[] partners = {};
  private int size;

  ColonIdeal(Kernel kernel) {
    this.kernel = kernel;
    layout = kernel.layout();
    words = layout.words();
    valueBits = layout.bits() - 1;
    guards = new long[words];
    Arrays.setAll(guards, layout::guards);
    exponentBits = new long[words];
    for (int variable = 0; variable < layout.variableCount(); variable++) {
      exponentBits[layout.variableWord(variable)] |=
          layout.maxValue() << layout.variableShift(variable);
    }
    // Buchberger's first criterion does not hold for vectors.
    skipsCoprime = layout.order().positionVariable() < 0;
    lead = new long[words];
    quotient = new long[words];
    variablesFound = new long[words];
  }

  /** Starts afresh, for this h. */
  void reset(long[] leads, int element) {
    layout.copy(leads, element, lead, 0);
  }

  private long quotientWord(long[] monomials, int index, int w) {
    long difference = (monomials[index * words + w] | guards[w]) - lead[w];
    // A guard survives where the monomial is the larger, and is then spread over its field.
    long larger = difference & guards[w];
    return difference & (larger - (larger >>> valueBits)) & exponentBits[w];
  }

  /** Finds the generators for these leads. Among partners with one quotient the first stays. */
  void generate(long[] leads, int[] elements, int count) {
    Arrays.fill(variablesFound, 0);
    size = 0;
    if (candidates.length < count) {
      candidates = new int[2 * count];
    }
    int left = 0;
    for (int i = 0; i < count; i++) {
      if (divide(leads, elements[i])) {
        if (takeVariable()) {
          append(elements[i], -1);
        } else {
          candidates[left++] = elements[i];
        }
      }
    }
    int variableCount = size;
    for (int i = 0; i < left; i++) {
      if (divide(leads, candidates[i])) {
        insert(candidates[i], variableCount);
      }
    }
  }

  /** Writes a lead's quotient, unless it is plainly needless. */
  private boolean divide(long[] leads, int element) {
    long shared = 0;
    int w = 0;
    do {
      quotient[w] = quotientWord(leads, element, w);
      if ((quotient[w] & variablesFound[w]) != 0) {
        return false;
      }
      shared |= quotient[w] ^ (leads[element * words + w] & exponentBits[w]);
    } while (++w != words);
    return shared != 0 || !skipsCoprime;
  }

  /** Notes the quotient if it is a single variable, and says so. */
  private boolean takeVariable() {
    int ones = 0;
    int w = 0;
    do {
      ones += Long.bitCount(quotient[w]) + Long.bitCount(quotient[w] & ~(guards[w] >>> valueBits));
    } while (++w != words);
    for (w = 0; ones == 1 && w < words; w++) {
      variablesFound[w] |= quotient[w] * layout.maxValue();
    }
    return ones == 1;
  }

  private void insert(int partner, int from) {
    long sketch = Sketch.of(layout, quotient, 0);
    for (int i = from; (i = Sketch.findSubset(sketches, i, size, sketch)) >= 0; i++) {
      if (kernel.divides(generators, i, quotient, 0)) {
        return;
      }
    }
    for (int i = from; (i = Sketch.findSuperset(sketches, i, size, sketch)) >= 0; i++) {
      if (kernel.divides(quotient, 0, generators, i)) {
        size--;
        layout.copy(generators, size, generators, i);
        sketches[i] = sketches[size];
        partners[i--] = partners[size];
      }
    }
    append(partner, sketch);
  }

  private void append(int partner, long sketch) {
    if (size == partners.length) {
      partners = Arrays.copyOf(partners, 2 * size + 8);
      sketches = Arrays.copyOf(sketches, partners.length);
      generators = layout.withRoom(generators, partners.length);
    }
    layout.copy(quotient, 0, generators, size);
    sketches[size] = sketch;
    partners[size++] = partner;
  }

  int size() {
    return size;
  }

  int partner(int generator) {
    return partners[generator];
  }

  /** Whether the lcm of a lead and h is this multiple of h. */
  boolean hasLcm(long[] leads, int index, long[] multiples, int multiple) {
    for (int w = 0; w < words; w++) {
      long rest = (multiples[multiple * words + w] - lead[w]) & exponentBits[w];
      if (quotientWord(leads, index, w) != rest) {
        return false;
      }
    }
    return true;
  }
}
