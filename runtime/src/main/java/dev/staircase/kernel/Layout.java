package dev.staircase.kernel;

import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.kernel.MonomialOrder.Kind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where a monomial's exponents stand in its {@code long} words.
 *
 * <p>All fields have the same width, and run from the most significant for the order to the least.
 * A graded block opens with its weighted degree; grevlex then lists its variables backwards. The
 * top bit of each field is a guard that stays zero. So a product is an addition, in which a guard
 * shows overflow; a divides b when b - a sets no guard; and once the fields of grevlex are flipped,
 * the order is that of the words. Monomial i of an array starts at {@code i * words()}.
 */
public final class Layout {
  static final int WIDEST = 32;

  private final MonomialOrder order;
  private final int bits;
  private final int words;
  private final int[] variableWord;
  private final int[] variableShift;
  private final int[] weights;
  private final int[] blockStart;
  private final int[] degreeField;
  private final long[] guards;
  private final long[] flips;
  private final boolean graded;

  private Layout(MonomialOrder order, int bits) {
    this.order = order;
    this.bits = bits;
    words = wordsFor(fieldCount(order), bits);
    graded = order.isGraded();
    variableWord = new int[order.variableCount()];
    variableShift = new int[variableWord.length];
    weights = new int[variableWord.length];
    degreeField = new int[order.blocks().size()];
    blockStart = new int[degreeField.length + 1];
    guards = new long[words];
    flips = new long[words];
    int fields = 0;
    for (int b = 0; b < degreeField.length; b++) {
      Block block = order.blocks().get(b);
      blockStart[b + 1] = blockStart[b] + block.size();
      degreeField[b] = block.kind().isGraded() ? fields++ : -1;
      boolean reversed = block.kind() == Kind.GREVLEX;
      for (int i = 0; i < block.size(); i++, fields++) {
        int variable = reversed ? blockStart[b + 1] - 1 - i : blockStart[b] + i;
        variableWord[variable] = fieldWord(fields);
        variableShift[variable] = fieldShift(fields);
        weights[variable] =
            block.kind() == Kind.POSITION ? 0 : block.weights().get(variable - blockStart[b]);
        flips[fieldWord(fields)] |= reversed ? maxValue() << fieldShift(fields) : 0;
      }
    }
    for (int field = 0; field < fields; field++) {
      guards[fieldWord(field)] |= (maxValue() + 1) << fieldShift(field);
    }
  }

  /** The layout with fields of this many bits, the guard included. */
  public static Layout of(MonomialOrder order, int bits) {
    return new Layout(order, bits);
  }

  /**
   * The fewest words that leave room for ordinary degrees, with the widest fields that fit them.
   */
  public static Layout compact(MonomialOrder order) {
    int heaviest =
        order.blocks().stream()
            .flatMap(block -> block.weights().stream())
            .max(Integer::compare)
            .orElse(1);
    int weightBits = Integer.SIZE - Integer.numberOfLeadingZeros(heaviest - 1);
    return atLeast(order, narrowest(order) + weightBits);
  }

  /**
   * Degrees up to 63 cover what is feasible in a graded order, also of a module. Elimination by
   * blocks climbs higher, and lex higher still.
   */
  private static int narrowest(MonomialOrder order) {
    boolean isLex = order.blocks().stream().anyMatch(b -> b.kind() == Kind.LEX && b.size() > 1);
    return isLex ? 10 : order.isGraded() || order.positionVariable() >= 0 ? 7 : 8;
  }

  Layout wider() {
    return atLeast(order, 2 * bits);
  }

  private static Layout atLeast(MonomialOrder order, int bits) {
    int fields = fieldCount(order);
    int words = wordsFor(fields, Math.min(bits, WIDEST));
    int fieldsPerWord = (fields + words - 1) / words;
    return new Layout(order, Math.min(WIDEST, Long.SIZE / fieldsPerWord));
  }

  private static int fieldCount(MonomialOrder order) {
    return order.blocks().stream()
        .mapToInt(block -> block.size() + (block.kind().isGraded() ? 1 : 0))
        .sum();
  }

  private static int wordsFor(int fields, int bits) {
    int fieldsPerWord = Long.SIZE / bits;
    return (fields + fieldsPerWord - 1) / fieldsPerWord;
  }

  private int fieldWord(int field) {
    return field / (Long.SIZE / bits);
  }

  private int fieldShift(int field) {
    int fieldsPerWord = Long.SIZE / bits;
    return (fieldsPerWord - 1 - field % fieldsPerWord) * bits;
  }

  public MonomialOrder order() {
    return order;
  }

  /** {@link MonomialOrder#isGraded}, at no cost. */
  public boolean isGraded() {
    return graded;
  }

  public int variableCount() {
    return weights.length;
  }

  public int bits() {
    return bits;
  }

  public int words() {
    return words;
  }

  /** The largest exponent, and the largest degree of a graded block. */
  public long maxValue() {
    return (1L << (bits - 1)) - 1;
  }

  /** The guard bits of a word. */
  public long guards(int word) {
    return guards[word];
  }

  /** The bits of a word to invert before comparing it. */
  public long flips(int word) {
    return flips[word];
  }

  public int variableWord(int variable) {
    return variableWord[variable];
  }

  public int variableShift(int variable) {
    return variableShift[variable];
  }

  /** The word that holds the degree of a graded block. */
  public int degreeWord(int block) {
    return fieldWord(degreeField[block]);
  }

  public int degreeShift(int block) {
    return fieldShift(degreeField[block]);
  }

  public int exponent(long[] monomials, int index, int variable) {
    return (int)
        (monomials[index * words + variableWord[variable]] >>> variableShift[variable]
            & maxValue());
  }

  public int[] unpack(long[] monomials, int index) {
    int[] exponents = new int[weights.length];
    for (int variable = 0; variable < exponents.length; variable++) {
      exponents[variable] = exponent(monomials, index, variable);
    }
    return exponents;
  }

  /** Writes the monomial with these exponents, none of them negative. */
  public void pack(int[] exponents, long[] monomials, int index) {
    Arrays.fill(monomials, index * words, (index + 1) * words, 0);
    for (int variable = 0; variable < weights.length; variable++) {
      monomials[index * words + variableWord[variable]] |=
          fitting(exponents[variable]) << variableShift[variable];
    }
    restoreDegrees(monomials, index);
  }

  /** Recomputes the degree fields of a monomial from its exponents. */
  public void restoreDegrees(long[] monomials, int index) {
    for (int block = 0; block < degreeField.length; block++) {
      if (degreeField[block] >= 0) {
        long degree = 0;
        for (int variable = blockStart[block]; variable < blockStart[block + 1]; variable++) {
          degree =
              fitting(degree + (long) weights[variable] * exponent(monomials, index, variable));
        }
        int word = index * words + degreeWord(block);
        int shift = degreeShift(block);
        monomials[word] = (monomials[word] & ~(maxValue() << shift)) | degree << shift;
      }
    }
  }

  private long fitting(long value) {
    if (value > maxValue()) {
      throw new ExponentOverflow();
    }
    return value;
  }

  /** The weighted degree over all blocks. A module position counts for nothing. */
  public long degree(long[] monomials, int index) {
    if (graded) {
      return monomials[index * words] >>> fieldShift(0);
    }
    long degree = 0;
    for (int variable = 0; variable < weights.length; variable++) {
      degree += (long) weights[variable] * exponent(monomials, index, variable);
    }
    return degree;
  }

  public void copy(long[] from, int i, long[] to, int k) {
    System.arraycopy(from, i * words, to, k * words, words);
  }

  public boolean same(long[] a, int i, long[] b, int j) {
    for (int w = 0; w < words; w++) {
      if (a[i * words + w] != b[j * words + w]) {
        return false;
      }
    }
    return true;
  }

  /** Writes a / b, where b divides a. */
  public void divide(long[] a, int i, long[] b, int j, long[] out, int k) {
    for (int w = 0; w < words; w++) {
      out[k * words + w] = a[i * words + w] - b[j * words + w];
    }
  }

  /** The array, or a longer copy, with room for this many monomials. */
  public long[] withRoom(long[] monomials, int count) {
    return count * words <= monomials.length
        ? monomials
        : Arrays.copyOf(monomials, Math.max(count * words, 2 * monomials.length));
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Layout that && bits == that.bits && order.equals(that.order));
  }

  @Override
  public int hashCode() {
    return 31 * order.hashCode() + bits;
  }
}
