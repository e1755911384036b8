package dev.staircase.linear;

import dev.staircase.field.Field;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Dense rows side by side: a slot holds one column of each row, a row in each lane.
 *
 * <p>All of elimination is {@link #subtract}. It gathers many slots into one, so the sum stays in
 * registers and is reduced once. A slot that is not occupied is zero, whatever its memory holds.
 */
public abstract class LaneBlock {
  private static final @Nullable VectorBlocks VECTOR_BLOCKS =
      VectorSupport.load(VectorBlocks.class, "dev.staircase.linear.VectorLaneBlock$Factory");

  /** Below this many terms, loading and compiling the Vector API costs more than it saves. */
  private static final long VECTOR_WORK = Long.getLong("vw", 2_000);

  private static final int VECTOR_LANES = Integer.getInteger("vl", 64);
  private static final int PLAIN_LANES = Integer.getInteger("pl", 256);
  private static final int BIT_LANES = 512;
  private static final int SCALAR_LANES = 32;

  int lanes;
  private byte[] occupied = {};

  LaneBlock() {}

  /** Makes blocks on the Vector API, for a prime from 3 to 2^31. */
  interface VectorBlocks {
    LaneBlock create(long prime);

    boolean isAccelerated();
  }

  /** A block with the arithmetic that suits the prime, for rows of this many terms in all. */
  public static LaneBlock create(Field field, long terms) {
    int bits = field.characteristic().bitLength();
    long prime = field.characteristic().longValue();
    if (!field.isWordSize()) {
      return new BigLaneBlock(field.characteristic(), SCALAR_LANES);
    } else if (bits >= Integer.SIZE) {
      return new MontgomeryLaneBlock(field, SCALAR_LANES);
    } else if (prime == 2) {
      return new BitLaneBlock(BIT_LANES);
    } else if (isWorthVectors(terms) && VECTOR_BLOCKS != null && VECTOR_BLOCKS.isAccelerated()) {
      return VECTOR_BLOCKS.create(prime);
    }
    return new PlainLaneBlock(prime, PLAIN_LANES);
  }

  static boolean isWorthVectors(long terms) {
    return terms >= VECTOR_WORK;
  }

  /** The most rows that are worth having side by side. */
  public int maxLanes() {
    return VECTOR_LANES;
  }

  /** Makes this many slots, all zero, of at least this many lanes. */
  public final void reset(int slots, int rows) {
    if (occupied.length < slots) {
      occupied = new byte[slots];
    }
    Arrays.fill(occupied, 0, slots, (byte) 0);
    lanes = allocate(slots, rows);
  }

  /** One for each slot that may hold something, else zero. */
  final byte[] occupied() {
    return occupied;
  }

  public final void clear(int slot) {
    occupied[slot] = 0;
  }

  public final void set(int slot, int lane, Coefficients values, int position) {
    occupy(slot);
    write(slot, lane, values, position);
  }

  /** Lists the lanes of a slot that are not zero, and their values from position 0. */
  public final int nonzeroLanes(int slot, int[] found, Coefficients values) {
    int count = 0;
    for (int lane = 0; lane < lanes * occupied[slot]; lane++) {
      found[count] = lane;
      count += read(slot, lane, values, count) ? 1 : 0;
    }
    return count;
  }

  /**
   * Subtracts from the target each source times the value at its position. The sources are
   * occupied, and the target is not one of them.
   */
  public final void subtract(
      int target, int[] sources, Coefficients values, int[] positions, int count) {
    occupy(target);
    gather(target, sources, values, positions, count);
  }

  private void occupy(int slot) {
    if (occupied[slot] == 0) {
      occupied[slot] = 1;
      erase(slot);
    }
  }

  /** Takes over the memory of a block that is spent, if it is of use, and says so. */
  boolean inherit(LaneBlock spent) {
    return false;
  }

  /** About how many bytes a slot of this many lanes takes. */
  long slotBytes(int rows) {
    return (long) Long.BYTES * rows;
  }

  /** Provides the memory, and returns the number of lanes. */
  abstract int allocate(int slots, int rows);

  abstract void erase(int slot);

  abstract void write(int slot, int lane, Coefficients values, int position);

  /** Copies a lane of an occupied slot out, and says whether it is not zero. */
  abstract boolean read(int slot, int lane, Coefficients values, int position);

  abstract void gather(int target, int[] sources, Coefficients values, int[] positions, int count);
}
