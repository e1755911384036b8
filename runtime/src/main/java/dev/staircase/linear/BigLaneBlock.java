package dev.staircase.linear;

import dev.staircase.control.Watchdog;
import java.math.BigInteger;
import java.util.Arrays;

/** Lanes of big integers, for a prime above 2^63. */
final class BigLaneBlock extends LaneBlock {
  private static final int LANES = 16;

  private final BigInteger prime;
  private BigInteger[] residues = {};

  BigLaneBlock(BigInteger prime) {
    super(LANES);
    this.prime = prime;
  }

  @Override
  long cellBytes() {
    return (64L + prime.bitLength() / Byte.SIZE) * lanes;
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
    Arrays.fill(residues, cell * lanes, (cell + 1) * lanes, BigInteger.ZERO);
  }

  @Override
  void write(int cell, int lane, Coefficients values, int position) {
    residues[cell * lanes + lane] = values.getBig(position);
  }

  @Override
  boolean read(int cell, int lane, Coefficients values, int position) {
    values.setBig(position, residues[cell * lanes + lane]);
    return residues[cell * lanes + lane].signum() != 0;
  }

  @Override
  void gather(int target, long[] terms, int count, Coefficients values) {
    Watchdog.poll();
    int to = target * lanes;
    for (int k = 0; k < count; k++) {
      BigInteger factor = values.getBig(positionOf(terms[k]));
      int from = cellOf(terms[k]) * lanes;
      for (int lane = 0; lane < lanes; lane++) {
        residues[to + lane] = residues[to + lane].subtract(factor.multiply(residues[from + lane]));
      }
    }
    for (int lane = 0; lane < lanes; lane++) {
      residues[to + lane] = residues[to + lane].mod(prime);
    }
  }
}
