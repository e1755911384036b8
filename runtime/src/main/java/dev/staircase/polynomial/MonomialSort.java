package dev.staircase.polynomial;

import dev.staircase.control.Watchdog;
import dev.staircase.kernel.Layout;

/** Sorts packed monomials by one word at a time, so that it compares nothing but integers. */
public final class MonomialSort {
  private static final int SHORT_RUN = 12;
  private static final int LONG_RUN = 1 << 14;

  private final Layout layout;
  private final long[] monomials;
  private final int[] ids;
  private final long[] keys;
  private final int[] spareIds;
  private final long[] spareKeys;

  private MonomialSort(Layout layout, long[] monomials, int count) {
    this.layout = layout;
    this.monomials = monomials;
    ids = new int[count];
    keys = new long[count];
    spareIds = new int[count / 2];
    spareKeys = new long[count / 2];
    for (int id = 0; id < count; id++) {
      ids[id] = id;
    }
  }

  /**
   * The indices of the first {@code count} monomials, largest first. Equal ones keep their order.
   */
  public static int[] decreasing(Layout layout, long[] monomials, int count) {
    MonomialSort sort = new MonomialSort(layout, monomials, count);
    sort.byWord(0, 0, count);
    return sort.ids;
  }

  /** Whether monomial i is larger than monomial j, for checks that have no kernel at hand. */
  public static boolean isLarger(Layout layout, long[] monomials, int i, int j) {
    int words = layout.words();
    int word = 0;
    while (word < words - 1 && monomials[i * words + word] == monomials[j * words + word]) {
      word++;
    }
    long flips = layout.flips(word);
    return (monomials[i * words + word] ^ flips) > (monomials[j * words + word] ^ flips);
  }

  private void byWord(int word, int from, int to) {
    for (int i = from; i < to; i++) {
      keys[i] = monomials[ids[i] * layout.words() + word] ^ layout.flips(word);
    }
    mergeSort(from, to);
    for (int start = from, end; word + 1 < layout.words() && start < to; start = end) {
      end = start + 1;
      while (end < to && keys[end] == keys[start]) {
        end++;
      }
      if (end - start > 1) {
        byWord(word + 1, start, end);
      }
    }
  }

  private void mergeSort(int from, int to) {
    if (to - from <= SHORT_RUN) {
      insertionSort(from, to);
      return;
    }
    if (to - from > LONG_RUN) {
      Watchdog.poll();
    }
    int left = (to - from) / 2;
    mergeSort(from, from + left);
    mergeSort(from + left, to);
    if (keys[from + left - 1] >= keys[from + left]) {
      return;
    }
    System.arraycopy(keys, from, spareKeys, 0, left);
    System.arraycopy(ids, from, spareIds, 0, left);
    for (int i = 0, j = from + left, k = from; i < left; k++) {
      if (j < to && keys[j] > spareKeys[i]) {
        keys[k] = keys[j];
        ids[k] = ids[j++];
      } else {
        keys[k] = spareKeys[i];
        ids[k] = spareIds[i++];
      }
    }
  }

  private void insertionSort(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long key = keys[i];
      int id = ids[i];
      int j = i;
      for (; j > from && keys[j - 1] < key; j--) {
        keys[j] = keys[j - 1];
        ids[j] = ids[j - 1];
      }
      keys[j] = key;
      ids[j] = id;
    }
  }
}
