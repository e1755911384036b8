package dev.staircase.linear;

import static dev.staircase.linear.FloatingCells.BATCH;
import static dev.staircase.linear.FloatingCells.NO_MODULUS;

import java.util.Arrays;

/**
 * Lanes for a prime above 2^31. A cell is a run of floating cells, with the residues of an integer
 * in each of the {@link Channels}. The integer grows as terms are subtracted, and is shortened only
 * when it is multiplied or read: once for each pivot, however long its row.
 */
final class WideLaneBlock extends LaneBlock {
  /** The last digit may be as large as 90 others, and has to fit a batch with these. */
  private static final int DIGITS_IN_A_BATCH = 28;

  private final Channels channels;
  private final FloatingCells cells;
  private final int[] sources = new int[BATCH];
  private final int[] positions = new int[BATCH];
  private final double[] factors = new double[BATCH];
  private final int[] successive = new int[DIGITS_IN_A_BATCH];
  private int[] termsSinceShort = {};

  WideLaneBlock(Channels channels, FloatingCells cells) {
    super(cells.leastLanes());
    assert BATCH < channels.maxTerms : "a batch does not fit the channels";
    assert channels.count / 2 + DIGITS_IN_A_BATCH <= BATCH : "the digits do not fit a batch";
    this.channels = channels;
    this.cells = cells;
    Arrays.setAll(successive, i -> i);
  }

  /** The floating cells before that of cell 1 hold the digits in {@link #shorten}. */
  private int first(int cell) {
    return 2 + cell * channels.count;
  }

  @Override
  int lanesFor(int rows) {
    return cells.setLanes(rows, false);
  }

  @Override
  long cellBytes() {
    return super.cellBytes() * channels.count;
  }

  @Override
  int reserve(int cellCount) {
    int capacity = Math.max(0, cells.reserve(first(cellCount)) - first(0)) / channels.count;
    if (termsSinceShort.length < capacity) {
      termsSinceShort = Arrays.copyOf(termsSinceShort, capacity);
    }
    return capacity;
  }

  @Override
  void erase(int cell) {
    for (int part = first(cell); part < first(cell + 1); part++) {
      cells.erase(part);
    }
    termsSinceShort[cell] = 0;
  }

  @Override
  boolean isSurelyZero(int cell) {
    shorten(cell);
    for (int part = first(cell); part < first(cell + 1); part++) {
      if (!cells.isZero(part)) {
        return false;
      }
    }
    return true;
  }

  @Override
  void write(int cell, int lane, Coefficients values, int position) {
    int i = 0;
    do {
      cells.set(first(cell) + i, lane, values.ints()[position * channels.count + i]);
    } while (++i != channels.count);
  }

  @Override
  boolean read(int cell, int lane, Coefficients values, int position) {
    shorten(cell);
    int any = 0;
    int i = 0;
    do {
      int residue = (int) cells.get(first(cell) + i, lane);
      values.ints()[position * channels.count + i] = residue;
      any |= residue;
    } while (++i != channels.count);
    return any != 0;
  }

  @Override
  void gather(int target, long[] terms, int count, Coefficients values) {
    for (int from = 0; from < count; from += BATCH) {
      int size = Math.min(BATCH, count - from);
      for (int k = 0; k < size; k++) {
        int source = cellOf(terms[from + k]);
        shorten(source);
        sources[k] = first(source);
        positions[k] = positionOf(terms[from + k]) * channels.count;
      }
      if (termsSinceShort[target] + size > channels.maxTerms) {
        shorten(target);
      }
      termsSinceShort[target] += size;
      subtractBatch(first(target), size, values.ints());
    }
  }

  private void subtractBatch(int target, int size, int[] residues) {
    for (int i = 0; i < channels.count; i++) {
      int k = 0;
      do {
        factors[k] = -residues[positions[k] + i];
      } while (++k != size);
      cells.add(target + i, sources, i, factors, size, channels.modulus(i));
    }
    channels.pollIfMany();
  }

  private void shorten(int cell) {
    if (termsSinceShort[cell] > 0) {
      channels.pollIfMany();
      findDigits(first(cell));
      erase(cell);
      for (int i = 0; i < channels.count; i++) {
        addDigits(first(cell) + i, channels.weights(i), channels.count + 2, channels.modulus(i));
      }
    }
  }

  private void findDigits(int first) {
    int count = channels.count;
    for (int i = 0; i < count; i++) {
      cells.erase(i);
      factors[0] = channels.shareOfOne(i);
      cells.add(i, successive, first + i, factors, 1, channels.modulus(i));
    }
    for (int digit = count; digit < count + 2; digit++) {
      cells.erase(digit);
      addDigits(
          digit, digit == count ? channels.reciprocals() : channels.fractions(), digit, NO_MODULUS);
      cells.round(digit);
    }
  }

  private void addDigits(int target, double[] weights, int digits, double modulus) {
    for (int from = 0; from < digits; from += DIGITS_IN_A_BATCH) {
      int size = Math.min(DIGITS_IN_A_BATCH, digits - from);
      System.arraycopy(weights, from, factors, 0, size);
      cells.add(target, successive, from, factors, size, modulus);
    }
  }
}
