package dev.staircase.modular;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Modulus;
import java.math.BigInteger;
import java.util.List;

/**
 * Integers from their residues modulo primes below 2^31. With M their product, the integer is the
 * sum of u M/p over the primes p, where u is the residue divided by M/p; a product tree adds it up.
 */
final class ChineseRemainders {
  private final Modulus[] moduli;

  /** The product for each node: the root is 1, and the children of n are 2n and 2n + 1. */
  private final BigInteger[] products;

  private final long[] inverseCofactors;
  private final BigInteger half;

  ChineseRemainders(List<Modulus> primes) {
    moduli = primes.toArray(new Modulus[0]);
    products = new BigInteger[4 * moduli.length];
    multiply(1, 0, moduli.length);
    inverseCofactors = new long[moduli.length];
    distribute(BigInteger.ONE, 1, 0, moduli.length, true, inverseCofactors);
    for (int i = 0; i < moduli.length; i++) {
      inverseCofactors[i] = moduli[i].inverse(inverseCofactors[i]);
    }
    half = modulus().shiftRight(1);
  }

  private BigInteger multiply(int node, int from, int to) {
    int middle = (from + to) / 2;
    products[node] =
        to - from == 1
            ? BigInteger.valueOf(moduli[from].prime())
            : multiply(2 * node, from, middle).multiply(multiply(2 * node + 1, middle, to));
    return products[node];
  }

  /** Writes the value, or the value times M/p, modulo each prime p below a node. */
  private void distribute(
      BigInteger value, int node, int from, int to, boolean timesCofactor, long[] residues) {
    BigInteger reduced = value.mod(products[node]);
    if (to - from == 1) {
      residues[from] = reduced.longValue();
      return;
    }
    Watchdog.poll();
    int middle = (from + to) / 2;
    distribute(
        timesCofactor ? reduced.multiply(products[2 * node + 1]) : reduced,
        2 * node,
        from,
        middle,
        timesCofactor,
        residues);
    distribute(
        timesCofactor ? reduced.multiply(products[2 * node]) : reduced,
        2 * node + 1,
        middle,
        to,
        timesCofactor,
        residues);
  }

  BigInteger modulus() {
    return products[1];
  }

  /** What {@link #combine} needs in order to multiply by this factor on the way, at no cost. */
  long[] weights(BigInteger factor) {
    long[] weights = new long[moduli.length];
    distribute(factor, 1, 0, moduli.length, false, weights);
    for (int i = 0; i < moduli.length; i++) {
      weights[i] = moduli[i].multiply(weights[i], inverseCofactors[i]);
    }
    return weights;
  }

  /** The integer nearest to zero that has, at one place of each array, the residue there. */
  BigInteger combine(List<int[]> residues, int place, long[] weights) {
    long[] digits = new long[moduli.length];
    for (int i = 0; i < moduli.length; i++) {
      digits[i] = moduli[i].multiply(residues.get(i)[place], weights[i]);
    }
    BigInteger value = sum(digits, 1, 0, moduli.length).mod(modulus());
    return value.compareTo(half) > 0 ? value.subtract(modulus()) : value;
  }

  private BigInteger sum(long[] digits, int node, int from, int to) {
    if (to - from <= 2) {
      return BigInteger.valueOf(
          to - from == 1
              ? digits[from]
              : digits[from] * moduli[from + 1].prime() + digits[from + 1] * moduli[from].prime());
    }
    int middle = (from + to) / 2;
    return sum(digits, 2 * node, from, middle)
        .multiply(products[2 * node + 1])
        .add(sum(digits, 2 * node + 1, middle, to).multiply(products[2 * node]));
  }
}
