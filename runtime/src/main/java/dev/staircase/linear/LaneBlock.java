package dev.staircase.linear;

import dev.staircase.control.Watchdog;
import dev.staircase.error.MemoryLimitException;
import dev.staircase.field.Field;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Dense rows side by side: a slot holds one column of each row, a row in each lane.
 *
 * <p>All of elimination is {@link #subtract}. It gathers many slots into one, so the sum stays in
 * registers and is reduced once. A slot that holds something has a cell of memory, numbered from 1.
 * A cleared cell is the next to be used, while it is still in the cache.
 */
abstract class LaneBlock {

  /**
   * The Vector API crawls until it is compiled, which a JVM with less work than this never regains.
   */
  private static final long WARM_UP_TERMS = 1_000_000;

  private static final AtomicLong TERMS_SO_FAR = new AtomicLong();
  private static final int MAX_ARRAY_LENGTH = 1 << 30;

  /** The most rows that are worth having side by side. */
  final int maxLanes;

  int lanes;
  private int[] cells = {};
  private int[] freeCells = {};
  private int freeCount;
  private int lastCell;
  private int capacity;
  private long bytesElsewhere;

  LaneBlock(int maxLanes) {
    this.maxLanes = maxLanes;
  }

  /** Makes blocks on the Vector API, for a prime from 3 to 2^31. */
  interface VectorBlocks {
    LaneBlock create(long prime);

    boolean isAccelerated();
  }

  /** Loaded on first use. */
  private static final class Vectors {
    static final @Nullable VectorBlocks BLOCKS =
        VectorSupport.load(VectorBlocks.class, "dev.staircase.linear.VectorLaneBlock$Factory");
    static final boolean PAY = BLOCKS != null && BLOCKS.isAccelerated();
  }

  /** A block with the arithmetic that suits the prime, on the Vector API if it may and can. */
  static LaneBlock create(Field field, boolean vectors) {
    long prime = field.characteristic().longValue();
    if (!field.isWordSize()) {
      return new BigLaneBlock(field.characteristic());
    } else if (prime >= 1L << 31) {
      return new MontgomeryLaneBlock(field);
    } else if (prime == 2) {
      return new BitLaneBlock();
    } else if (vectors && Vectors.BLOCKS != null && Vectors.PAY) {
      return Vectors.BLOCKS.create(prime);
    }
    return new PlainLaneBlock(prime);
  }

  /** Counts a matrix of this many terms, and says whether the Vector API pays by now. */
  static boolean isWorthVectors(long terms) {
    return TERMS_SO_FAR.addAndGet(terms) >= WARM_UP_TERMS;
  }

  /** A term of a gather: the cell of a slot, times the value at a position. */
  static long term(int cell, int position) {
    return (long) cell << Integer.SIZE | position;
  }

  static int cellOf(long term) {
    return (int) (term >>> Integer.SIZE);
  }

  static int positionOf(long term) {
    return (int) term;
  }

  /** Says how much memory the rest of the computation holds, to be counted against the budget. */
  final void setBytesElsewhere(long bytes) {
    bytesElsewhere = bytes;
  }

  /** Makes this many slots, all zero, of at least this many lanes. */
  final void reset(int slots, int rows) {
    if (cells.length < slots) {
      cells = new int[slots];
      freeCells = new int[slots];
    }
    Arrays.fill(cells, 0, slots, 0);
    freeCount = 0;
    lastCell = 0;
    lanes = lanesFor(rows);
    capacity = reserve(0);
  }

  /** The cell of a slot, or 0 if the slot is known to be zero. */
  final int cell(int slot) {
    return cells[slot];
  }

  final void clear(int slot) {
    if (cells[slot] != 0) {
      freeCells[freeCount++] = cells[slot];
      cells[slot] = 0;
    }
  }

  final void set(int slot, int lane, Coefficients values, int position) {
    write(occupy(slot), lane, values, position);
  }

  /** Copies a lane out, and says whether it is not zero. The slot has a cell. */
  final boolean get(int slot, int lane, Coefficients values, int position) {
    return read(cells[slot], lane, values, position);
  }

  /** Lists the lanes of a slot that are not zero, and their values from position 0. */
  final int nonzeroLanes(int slot, int[] found, Coefficients values) {
    int cell = cells[slot];
    if (cell == 0 || isSurelyZero(cell)) {
      return 0;
    }
    int count = 0;
    for (int lane = 0; lane < lanes; lane++) {
      found[count] = lane;
      count += read(cell, lane, values, count) ? 1 : 0;
    }
    return count;
  }

  /** Subtracts the sum of some {@linkplain #term terms} from a slot that is not among them. */
  final void subtract(int target, long[] terms, int count, Coefficients values) {
    gather(occupy(target), terms, count, values);
  }

  private int occupy(int slot) {
    if (cells[slot] == 0) {
      cells[slot] = freeCount > 0 ? freeCells[--freeCount] : newCell();
      erase(cells[slot]);
    }
    return cells[slot];
  }

  private int newCell() {
    if (++lastCell >= capacity) {
      long wanted = Math.min(2L * lastCell + lanes, cells.length + 1L);
      if (wanted * lanes > MAX_ARRAY_LENGTH) {
        throw new MemoryLimitException("a matrix has more columns than an array holds");
      }
      Watchdog.current().checkMemory(bytesElsewhere + wanted * cellBytes());
      capacity = reserve((int) wanted);
    }
    return lastCell;
  }

  /** Takes over the memory of a block that is spent, if it is of use, and says so. */
  boolean inherit(LaneBlock spent) {
    return false;
  }

  int lanesFor(int rows) {
    return rows;
  }

  long cellBytes() {
    return (long) Long.BYTES * lanes;
  }

  /** A shortcut, for a block that can tell faster than by reading each lane. */
  boolean isSurelyZero(int cell) {
    return false;
  }

  /** Provides at least this many cells, keeping their content, and returns how many there are. */
  abstract int reserve(int cellCount);

  abstract void erase(int cell);

  abstract void write(int cell, int lane, Coefficients values, int position);

  abstract boolean read(int cell, int lane, Coefficients values, int position);

  abstract void gather(int target, long[] terms, int count, Coefficients values);
}
