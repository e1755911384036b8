package dev.staircase.linear;

import dev.staircase.control.Watchdog;
import java.math.BigInteger;
import java.util.Arrays;

/** Lanes of big integers, for a prime above 2^63. */
final class BigLaneBlock extends LaneBlock {
  private final BigInteger prime;
  private final int maxLanes;
  private BigInteger[] residues = {};

  BigLaneBlock(BigInteger prime, int maxLanes) {
    this.prime = prime;
    this.maxLanes = maxLanes;
  }

  @Override
  public int maxLanes() {
    return maxLanes;
  }

  @Override
  long slotBytes(int rows) {
    return (64L + prime.bitLength() / Byte.SIZE) * rows;
  }

  @Override
  int allocate(int slots, int rows) {
    if (residues.length < slots * rows) {
      residues = new BigInteger[slots * rows];
    }
    return rows;
  }

  @Override
  void erase(int slot) {
    Arrays.fill(residues, slot * lanes, (slot + 1) * lanes, BigInteger.ZERO);
  }

  @Override
  void write(int slot, int lane, Coefficients values, int position) {
    residues[slot * lanes + lane] = values.getBig(position);
  }

  @Override
  boolean read(int slot, int lane, Coefficients values, int position) {
    values.setBig(position, residues[slot * lanes + lane]);
    return residues[slot * lanes + lane].signum() != 0;
  }

  @Override
  void gather(int target, int[] sources, Coefficients values, int[] positions, int count) {
    Watchdog.poll();
    int to = target * lanes;
    for (int k = 0; k < count; k++) {
      BigInteger factor = values.getBig(positions[k]);
      for (int lane = 0; lane < lanes; lane++) {
        residues[to + lane] =
            residues[to + lane].subtract(factor.multiply(residues[sources[k] * lanes + lane]));
      }
    }
    for (int lane = 0; lane < lanes; lane++) {
      residues[to + lane] = residues[to + lane].mod(prime);
    }
  }
}
