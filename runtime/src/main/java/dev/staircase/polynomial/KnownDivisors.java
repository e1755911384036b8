package dev.staircase.polynomial;

import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.MonomialTable;
import java.util.Arrays;

/** The first lead that divides each monomial of a table, for as long as the leads are the same. */
final class KnownDivisors {
  /** So few leads are searched, and leave what is known about the others alone. */
  private static final int FEW = 1;

  private final Kernel kernel;
  private final MonomialTable table;
  private long[] leads = {};
  private int count;

  /** Counts the changes of the leads, from 1. */
  private long edition;

  private long[] editions = {};
  private int[] divisors = {};

  KnownDivisors(Kernel kernel, MonomialTable table) {
    this.kernel = kernel;
    this.table = table;
  }

  /** As {@link Kernel#findDivisor}. */
  int find(long[] candidates, int candidateCount, int id) {
    if (candidateCount <= FEW) {
      return kernel.findDivisor(candidates, 0, candidateCount, table.monomials(), id);
    }
    if (candidates != leads || candidateCount != count) {
      leads = candidates;
      count = candidateCount;
      edition++;
    }
    if (id >= editions.length) {
      editions = Arrays.copyOf(editions, table.capacity());
      divisors = Arrays.copyOf(divisors, editions.length);
    }
    if (editions[id] != edition) {
      editions[id] = edition;
      divisors[id] = kernel.findDivisor(leads, 0, count, table.monomials(), id);
    }
    return divisors[id];
  }
}
