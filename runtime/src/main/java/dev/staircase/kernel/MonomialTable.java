package dev.staircase.kernel;

import dev.staircase.control.Watchdog;
import dev.staircase.error.MemoryLimitException;
import java.util.Arrays;

/**
 * Numbers distinct monomials from 0, in order of arrival.
 *
 * <p>A slot holds a number plus one, or zero. Probing is linear, from the top bits of {@link
 * Kernel#hash}. Kernels insert straight into the arrays, after a call of {@link #reserve}.
 */
public final class MonomialTable {
  /** Mostly empty slots keep the probe loop's branch predictable. */
  private static final int SLOTS_PER_MONOMIAL = 4;

  private static final int LEAST_CAPACITY = 32;
  private static final int MOVES_BETWEEN_POLLS = 1 << 12;
  private static final int MAX_LENGTH = 1 << 28;

  private final Kernel kernel;
  private int[] slots = new int[LEAST_CAPACITY * SLOTS_PER_MONOMIAL];
  private long[] monomials;
  private int size;

  public MonomialTable(Kernel kernel) {
    this.kernel = kernel;
    monomials = new long[LEAST_CAPACITY * kernel.layout().words()];
  }

  /** Makes room for this many more monomials. The arrays may be replaced. */
  public void reserve(int extra) {
    if (size + extra > capacity()) {
      grow(Integer.highestOneBit(size + extra - 1) << 1);
    }
  }

  private void grow(int capacity) {
    int words = kernel.layout().words();
    if (capacity > MAX_LENGTH / words) {
      throw new MemoryLimitException("the computation needs more monomials than an array holds");
    }
    // A large table takes long to grow, so it can be stopped, and is then left as it was.
    monomials = Arrays.copyOf(monomials, capacity * words);
    Watchdog.poll();
    int[] more = new int[capacity * SLOTS_PER_MONOMIAL];
    for (int id = 0; id < size; id++) {
      if (id % MOVES_BETWEEN_POLLS == 0) {
        Watchdog.poll();
      }
      more[find(more, id, 0)] = id + 1;
    }
    slots = more;
  }

  private int find(int[] among, int id, int content) {
    int slot = (int) (kernel.hash(monomials, id) >>> Long.numberOfLeadingZeros(among.length - 1));
    while (among[slot] != content) {
      slot = (slot + 1) & (among.length - 1);
    }
    return slot;
  }

  /** Empties the table in time proportional to its content. */
  public void clear() {
    if (size > slots.length >> 7) {
      Arrays.fill(slots, 0);
    } else {
      for (int id = 0; id < size; id++) {
        slots[find(slots, id, id + 1)] = 0;
      }
    }
    size = 0;
  }

  public int capacity() {
    return slots.length / SLOTS_PER_MONOMIAL;
  }

  /** How far a hash is shifted right to give its first slot. */
  public int shift() {
    return Long.numberOfLeadingZeros(slots.length - 1);
  }

  public int[] slots() {
    return slots;
  }

  public long[] monomials() {
    return monomials;
  }

  public int size() {
    return size;
  }

  public void setSize(int size) {
    this.size = size;
  }
}
