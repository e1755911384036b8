package dev.staircase.quotient;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Modulus;
import dev.staircase.polynomial.Terms;
import dev.staircase.univariate.Univariate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Multiplication on coordinates modulo a word-size prime. The functions are safe to share. */
public final class ResidueProduct {
  /** Below this size a table has too few rows to be beaten. */
  private static final int LEAST_SIZE_BY_POWERS = 20;

  private static final int ATTEMPTS = 8;

  private ResidueProduct() {}

  public static BinaryOperator<long[]> of(FiniteQuotient quotient, Supplier<ProductTable> table) {
    if (quotient.size() >= LEAST_SIZE_BY_POWERS && quotient.ring().variableCount() > 1) {
      ResidueAlgebra algebra = new Reductions(quotient, List.of()).algebra(quotient.ring().field());
      algebra.reserve(14L * algebra.size());
      Random random = new Random(1);
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        BinaryOperator<long[]> product = byPowers(algebra, random);
        if (product != null) {
          return product;
        }
      }
    }
    return byTable(quotient, table.get());
  }

  /**
   * If the powers of a random element t span the quotient, the factors become polynomials in t, and
   * their product comes back by the coordinates of those powers: five multiplications for each pair
   * of standard monomials, where a dense table needs ten at size 64 and ever more above.
   */
  private static @Nullable BinaryOperator<long[]> byPowers(ResidueAlgebra algebra, Random random) {
    Modulus modulus = algebra.modulus();
    int size = algebra.size();
    Multiplier t = algebra.by(Residues.random(modulus, size, random));
    List<long[]> monomials =
        IntStream.range(0, size).mapToObj(b -> Residues.unit(size, b)).collect(toList());
    PowerSequences sequences =
        PowerSequences.of(algebra, t, Residues.random(modulus, size, random), monomials);
    if (!sequences.isSpanning()) {
      return null;
    }
    long[][] inT =
        sequences.elementsTimes(new long[] {1}).stream()
            .map(f -> Arrays.copyOf(f, size))
            .toArray(long[][]::new);
    long[][] powers = t.powers(monomials.get(0), 2 * size - 1);
    if (modulus.prime() >= powers.length) {
      return byValues(modulus, inT, powers);
    }
    Univariate polynomials = new Univariate(modulus);
    return (a, b) -> {
      long[] product =
          polynomials.multiply(
              Residues.combine(modulus, a, inT, size, size),
              Residues.combine(modulus, b, inT, size, size));
      return Residues.combine(modulus, product, powers, product.length, size);
    };
  }

  /**
   * The same, with the polynomials held as their values at 0, 1, 2 and so on. Then nearly all work
   * is in three matrices, whose loops are vectorised.
   */
  private static BinaryOperator<long[]> byValues(Modulus modulus, long[][] inT, long[][] powers) {
    Univariate polynomials = new Univariate(modulus);
    int size = inT.length;
    int points = powers.length;
    long[][] vandermonde = new long[points][points];
    long[] vanishing = {1};
    for (int x = 0; x < points; x++) {
      vanishing = polynomials.multiply(vanishing, new long[] {modulus.negate(x), 1});
      for (int k = 0; k < points; k++) {
        vandermonde[k][x] = k == 0 ? 1 : modulus.multiply(x, vandermonde[k - 1][x]);
      }
      Watchdog.poll();
    }
    long[][] values = new long[size][];
    long[][] lagrange = new long[points][];
    for (int x = 0; x < points; x++) {
      Watchdog.poll();
      long[] factor = {modulus.negate(x), 1};
      long[] others = polynomials.quotient(vanishing, factor);
      long scale = modulus.inverse(polynomials.remainder(others, factor)[0]);
      lagrange[x] =
          Residues.combine(modulus, Residues.scale(modulus, others, scale), powers, points, size);
      if (x < size) {
        values[x] = Residues.combine(modulus, inT[x], vandermonde, size, points);
      }
    }
    return (a, b) -> {
      long[] product = Residues.combine(modulus, a, values, size, points);
      long[] other = Residues.combine(modulus, b, values, size, points);
      for (int x = 0; x < points; x++) {
        product[x] = modulus.multiply(product[x], other[x]);
      }
      return Residues.combine(modulus, product, lagrange, points, size);
    };
  }

  /** First the coefficient of each distinct product of monomials, then their normal forms. */
  private static BinaryOperator<long[]> byTable(FiniteQuotient quotient, ProductTable table) {
    Modulus modulus = Modulus.of(quotient.ring().field());
    int size = quotient.size();
    List<Terms> normalForms = table.normalForms();
    Watchdog.current().checkMemory((long) Long.BYTES * normalForms.size() * size);
    long[][] rows =
        normalForms.stream()
            .skip(size)
            .map(f -> quotient.staircase().residues(f, 0))
            .toArray(long[][]::new);
    return (a, b) -> {
      long[] sums = Residues.convolve(modulus, a, b, table.places(), normalForms.size());
      long[] scales = Arrays.copyOfRange(sums, size, sums.length);
      long[] product = Residues.combine(modulus, scales, rows, rows.length, size);
      Arrays.setAll(product, k -> modulus.add(product[k], sums[k]));
      return product;
    };
  }
}
