package dev.staircase.compiler.elimination;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Modulus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The span of vectors modulo a prime below 2^31, which can say how a vector is made from them. */
public final class RowSpace {
  private final Modulus modulus;
  private final int width;

  /** Each is monic, and followed by the combination of the added vectors that gives it. */
  private final List<int[]> rows = new ArrayList<>();

  private final int[] pivots;

  public RowSpace(Modulus modulus, int width) {
    this.modulus = modulus;
    this.width = width;
    pivots = new int[width];
  }

  /** Subtracts a multiple of the source, by Shoup's method, which is fast even before the JIT. */
  private static void subtractMultiple(
      int[] target, long factor, int[] source, int from, long prime) {
    long scaled = (factor << 32) / prime;
    for (int j = from; j < source.length; j++) {
      long product = factor * source[j] - ((scaled * source[j]) >>> 32) * prime;
      long difference = target[j] - product;
      difference += (difference >> 63) & prime;
      target[j] = (int) (difference + ((difference >> 63) & prime));
    }
  }

  /** Adds the vector if it is independent of those so far, and tells whether it was. */
  public boolean add(int[] vector) {
    int[] entries = reduce(vector, 1);
    int pivot = firstNonZero(entries);
    if (pivot >= width) {
      return false;
    }
    entries[width + rows.size()] = 1;
    pivots[rows.size()] = pivot;
    long inverse = modulus.inverse(entries[pivot]);
    for (int j = pivot; j < entries.length; j++) {
      entries[j] = (int) modulus.multiply(entries[j], inverse);
    }
    assert entries[pivot] == 1 && firstNonZero(entries) == pivot : "a row starts with its pivot, 1";
    rows.add(entries);
    return true;
  }

  /** The coefficients with which the added vectors cancel this one, or null if they cannot. */
  int @Nullable [] cancel(int[] vector) {
    int[] entries = reduce(vector, 0);
    return firstNonZero(entries) < width
        ? null
        : Arrays.copyOfRange(entries, width, entries.length);
  }

  /** What is left of the vector in the columns that have no pivot. */
  int[] remainder(int[] vector) {
    return Arrays.copyOf(reduce(vector, 0), width);
  }

  /** The first column in which the last added vector differs from the span before it. */
  int lastPivot() {
    return pivots[rows.size() - 1];
  }

  private int[] reduce(int[] vector, int room) {
    Watchdog.poll();
    int[] entries = Arrays.copyOf(vector, width + rows.size() + room);
    for (int r = 0; r < rows.size(); r++) {
      if (entries[pivots[r]] != 0) {
        subtractMultiple(entries, entries[pivots[r]], rows.get(r), pivots[r], modulus.prime());
      }
    }
    return entries;
  }

  /** The length of the vector if it is zero. */
  private static int firstNonZero(int[] vector) {
    int j = 0;
    while (j < vector.length && vector[j] == 0) {
      j++;
    }
    return j;
  }
}
