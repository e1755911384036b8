package dev.staircase.roots;

import dev.staircase.control.Watchdog;
import java.math.BigInteger;

/** Pascal's triangle below a row of integers: each entry is the sum of the two above it. */
final class Triangle {
  private Triangle() {}

  /** The first entry of each row, and the last. */
  static BigInteger[][] edges(BigInteger[] top) {
    BigInteger[] row = top.clone();
    BigInteger[][] edges = new BigInteger[2][row.length];
    for (int level = 0, last = row.length - 1; last >= 0; level++, last--) {
      Watchdog.poll();
      edges[0][level] = row[0];
      edges[1][level] = row[last];
      for (int k = 0; k < last; k++) {
        row[k] = row[k].add(row[k + 1]);
      }
    }
    return edges;
  }
}
