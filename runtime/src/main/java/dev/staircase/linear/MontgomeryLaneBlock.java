package dev.staircase.linear;

import dev.staircase.field.Field;
import dev.staircase.field.Modulus;
import java.util.Arrays;

/** Lanes of residues, for a prime from 2^31 to 2^63, with Montgomery's multiplication. */
final class MontgomeryLaneBlock extends LaneBlock {
  private static final int LANES = 32;

  private final Modulus modulus;
  private long[] residues = {};

  MontgomeryLaneBlock(Field field) {
    super(LANES);
    modulus = Modulus.of(field);
  }

  @Override
  int reserve(int cellCount) {
    if (residues.length < cellCount * lanes) {
      residues = Arrays.copyOf(residues, cellCount * lanes);
    }
    return residues.length / lanes;
  }

  @Override
  void erase(int cell) {
    Arrays.fill(residues, cell * lanes, (cell + 1) * lanes, 0);
  }

  @Override
  void write(int cell, int lane, Coefficients values, int position) {
    residues[cell * lanes + lane] = values.get(position);
  }

  @Override
  boolean read(int cell, int lane, Coefficients values, int position) {
    values.set(position, residues[cell * lanes + lane]);
    return residues[cell * lanes + lane] != 0;
  }

  @Override
  void gather(int target, long[] terms, int count, Coefficients values) {
    int to = target * lanes;
    for (int k = 0; k < count; k++) {
      long factor = modulus.toMontgomery(values.get(positionOf(terms[k])));
      int from = cellOf(terms[k]) * lanes;
      for (int lane = 0; lane < lanes; lane++) {
        residues[to + lane] =
            modulus.subtract(
                residues[to + lane], modulus.montgomeryProduct(factor, residues[from + lane]));
      }
    }
  }
}
