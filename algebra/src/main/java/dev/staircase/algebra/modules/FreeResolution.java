package dev.staircase.algebra.modules;

import dev.staircase.PolynomialRing;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.UndefinedOperationException;
import java.util.List;
import java.util.stream.Collectors;

/**
 * An exact sequence F_0 &larr; F_1 &larr; ... &larr; F_n &larr; 0 of free modules, whose first map
 * has the resolved module as its cokernel.
 */
public final class FreeResolution {
  private final PolynomialRing ring;
  private final List<List<Integer>> degrees;
  private final List<PolynomialMatrix> differentials;
  private final boolean minimal;

  /** The degrees of the generators of each module. Of an ungraded one only their number counts. */
  FreeResolution(
      PolynomialRing ring,
      List<List<Integer>> degrees,
      List<PolynomialMatrix> differentials,
      boolean minimal) {
    this.ring = ring;
    this.degrees = List.copyOf(degrees);
    this.differentials = List.copyOf(differentials);
    this.minimal = minimal;
  }

  /** The index of the last module that is not zero, or 0. */
  public int length() {
    return differentials.size();
  }

  /** The ranks of F_0 to F_n. */
  public List<Integer> ranks() {
    return degrees.stream().map(List::size).toList();
  }

  /** The map from F_i to F_(i-1), for i from 1. Past the length it has no columns. */
  public PolynomialMatrix differential(int i) {
    requireAtLeast(1, i);
    return i <= length()
        ? differentials.get(i - 1)
        : PolynomialMatrix.ofColumns(FreeModule.of(ring, degreesOf(i - 1).size()), List.of());
  }

  /** Whether the module is graded, so that this is its minimal resolution. */
  public boolean isMinimal() {
    return minimal;
  }

  /** The degrees of the unit vectors of F_i, in a minimal resolution. */
  public List<Integer> degrees(int i) {
    requireAtLeast(0, i);
    requireMinimal();
    return degreesOf(i);
  }

  public BettiTable betti() {
    requireMinimal();
    return new BettiTable(degrees);
  }

  private List<Integer> degreesOf(int i) {
    return i <= length() ? degrees.get(i) : List.of();
  }

  private static void requireAtLeast(int least, int i) {
    if (i < least) {
      throw new InvalidArgumentException(
          "the index counts from " + least + ", so " + i + " is none");
    }
  }

  private void requireMinimal() {
    if (!minimal) {
      throw new UndefinedOperationException(
          "the relations are not homogeneous, so there are no graded Betti numbers; use ranks()");
    }
  }

  /** As {@code A^1 <- A^3 <- A^2 <- 0}. */
  @Override
  public String toString() {
    return ranks().stream().map(rank -> "A^" + rank + " <- ").collect(Collectors.joining()) + "0";
  }
}
