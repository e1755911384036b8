package dev.staircase.linear;

import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import java.util.Arrays;

/** Lanes of residues, for a prime from 2^31 to 2^63, with Montgomery's multiplication. */
final class MontgomeryLaneBlock extends LaneBlock {
  private final Modulus modulus;
  private final int maxLanes;
  private long[] residues = {};

  MontgomeryLaneBlock(Field field, int maxLanes) {
    modulus = Modulus.of(field);
    this.maxLanes = maxLanes;
  }

  @Override
  public int maxLanes() {
    return maxLanes;
  }

  @Override
  int allocate(int slots, int rows) {
    if (residues.length < slots * rows) {
      residues = new long[slots * rows];
    }
    return rows;
  }

  @Override
  void erase(int slot) {
    Arrays.fill(residues, slot * lanes, (slot + 1) * lanes, 0);
  }

  @Override
  void write(int slot, int lane, Coefficients values, int position) {
    residues[slot * lanes + lane] = values.get(position);
  }

  @Override
  boolean read(int slot, int lane, Coefficients values, int position) {
    values.set(position, residues[slot * lanes + lane]);
    return residues[slot * lanes + lane] != 0;
  }

  @Override
  void gather(int target, int[] sources, Coefficients values, int[] positions, int count) {
    int to = target * lanes;
    for (int k = 0; k < count; k++) {
      long factor = modulus.toMontgomery(values.get(positions[k]));
      int from = sources[k] * lanes;
      for (int lane = 0; lane < lanes; lane++) {
        residues[to + lane] =
            modulus.subtract(
                residues[to + lane], modulus.montgomeryProduct(factor, residues[from + lane]));
      }
    }
  }
}
