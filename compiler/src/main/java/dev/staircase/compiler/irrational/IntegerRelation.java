package dev.staircase.compiler.irrational;

import dev.staircase.control.Watchdog;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Proposes integers by which some numbers add up to zero. It reduces the lattice of the rows (unit
 * vector, scaled number) by the algorithm of Lenstra, Lenstra and Lovász, in integers (Cohen, A
 * Course in Computational Algebraic Number Theory, 2.6.7).
 */
final class IntegerRelation {
  private final BigInteger[][] rows;

  /** The Gram determinant of the first so many rows. */
  private final BigInteger[] d;

  /** Gram and Schmidt's coefficient (k, j), times d[j + 1]. */
  private final BigInteger[][] lambda;

  private IntegerRelation(List<BigInteger> numbers) {
    int n = numbers.size();
    rows = new BigInteger[n][n + 1];
    d = new BigInteger[n + 1];
    lambda = new BigInteger[n][n];
    d[0] = BigInteger.ONE;
    for (int k = 0; k < n; k++) {
      Arrays.fill(rows[k], BigInteger.ZERO);
      rows[k][k] = BigInteger.ONE;
      rows[k][n] = numbers.get(k);
      d[k + 1] = d[k].add(numbers.get(k).pow(2));
      for (int j = 0; j < k; j++) {
        lambda[k][j] = numbers.get(k).multiply(numbers.get(j));
      }
    }
  }

  /** Short factors with a small sum of products. The numbers are scaled to integers. */
  static List<BigInteger> among(List<BigInteger> numbers) {
    IntegerRelation lattice = new IntegerRelation(numbers);
    lattice.reduce();
    return List.of(lattice.rows[0]).subList(0, numbers.size());
  }

  private void reduce() {
    for (int k = 1; k < rows.length; ) {
      Watchdog.poll();
      shorten(k, k - 1);
      BigInteger swapped = d[k + 1].multiply(d[k - 1]).add(lambda[k][k - 1].pow(2)).divide(d[k]);
      if (swapped.shiftLeft(2).compareTo(d[k].multiply(BigInteger.valueOf(3))) < 0) {
        swap(k, swapped);
        k = Math.max(1, k - 1);
      } else {
        for (int j = k - 2; j >= 0; j--) {
          shorten(k, j);
        }
        k++;
      }
    }
  }

  private void shorten(int k, int j) {
    BigInteger size = lambda[k][j].abs().shiftLeft(1).add(d[j + 1]).divide(d[j + 1].shiftLeft(1));
    BigInteger times = lambda[k][j].signum() < 0 ? size.negate() : size;
    if (times.signum() != 0) {
      Arrays.setAll(rows[k], i -> rows[k][i].subtract(times.multiply(rows[j][i])));
      lambda[k][j] = lambda[k][j].subtract(times.multiply(d[j + 1]));
      for (int i = 0; i < j; i++) {
        lambda[k][i] = lambda[k][i].subtract(times.multiply(lambda[j][i]));
      }
    }
  }

  private void swap(int k, BigInteger swapped) {
    BigInteger between = lambda[k][k - 1];
    Collections.swap(Arrays.asList(rows), k, k - 1);
    Collections.swap(Arrays.asList(lambda), k, k - 1);
    lambda[k][k - 1] = between;
    for (int i = k + 1; i < rows.length; i++) {
      BigInteger old = lambda[i][k];
      lambda[i][k] =
          d[k + 1].multiply(lambda[i][k - 1]).subtract(between.multiply(old)).divide(d[k]);
      lambda[i][k - 1] = swapped.multiply(old).add(between.multiply(lambda[i][k])).divide(d[k + 1]);
    }
    d[k] = swapped;
  }
}
