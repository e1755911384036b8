package dev.staircase.polynomial;

import dev.staircase.field.Modulus;
import dev.staircase.field.Rational;
import dev.staircase.integers.Euclid;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.scalar.Extension;
import dev.staircase.scalar.Scalar;
import java.math.BigInteger;
import java.util.Arrays;

/** Sums, products and multiples of polynomials in one kernel's layout. */
public final class Arithmetic {
  private Arithmetic() {}

  static Terms add(Kernel kernel, Terms f, Terms g) {
    Layout layout = kernel.layout();
    int[] placesOfF = new int[f.size()];
    int[] placesOfG = new int[g.size()];
    int size = kernel.merge(f.monomials(), g.monomials(), placesOfF, placesOfG);
    long[] monomials = new long[size * layout.words()];
    scatterMonomials(f, placesOfF, monomials);
    scatterMonomials(g, placesOfG, monomials);
    if (kernel.field().isExtension()) {
      Scalar[] sums = new Scalar[size];
      addScalars(f, placesOfF, sums);
      addScalars(g, placesOfG, sums);
      return Terms.ofScalars(layout, monomials, sums);
    }
    if (kernel.field().isWordSize()) {
      long[] sums = new long[size];
      addResidues(kernel.modulus(), f, placesOfF, sums);
      addResidues(kernel.modulus(), g, placesOfG, sums);
      return Terms.ofResidues(layout, monomials, sums);
    }
    BigInteger denominator = Euclid.lcm(f.denominator(), g.denominator());
    BigInteger[] sums = new BigInteger[size];
    Arrays.fill(sums, BigInteger.ZERO);
    addNumerators(f, denominator, placesOfF, sums);
    addNumerators(g, denominator, placesOfG, sums);
    return Terms.ofFractions(layout, kernel.field(), monomials, sums, denominator);
  }

  private static void scatterMonomials(Terms f, int[] places, long[] monomials) {
    for (int term = 0; term < places.length; term++) {
      f.layout().copy(f.monomials(), term, monomials, places[term]);
    }
  }

  private static void addScalars(Terms f, int[] places, Scalar[] sums) {
    for (int term = 0; term < places.length; term++) {
      Scalar earlier = sums[places[term]];
      sums[places[term]] = earlier == null ? f.scalar(term) : earlier.add(f.scalar(term));
    }
  }

  private static void addResidues(Modulus modulus, Terms f, int[] places, long[] sums) {
    for (int term = 0; term < places.length; term++) {
      sums[places[term]] = modulus.add(sums[places[term]], f.residues()[term]);
    }
  }

  private static void addNumerators(
      Terms f, BigInteger denominator, int[] places, BigInteger[] sums) {
    BigInteger[] numerators = times(f.numerators(), denominator.divide(f.denominator()));
    for (int term = 0; term < places.length; term++) {
      sums[places[term]] = sums[places[term]].add(numerators[term]);
    }
  }

  private static BigInteger[] times(BigInteger[] numbers, BigInteger factor) {
    if (factor.equals(BigInteger.ONE)) {
      return numbers;
    }
    BigInteger[] products = new BigInteger[numbers.length];
    for (int term = 0; term < products.length; term++) {
      Terms.pollNowAndThen(term);
      products[term] = numbers[term].multiply(factor);
    }
    return products;
  }

  static Terms multiply(Kernel kernel, Terms f, Terms g) {
    Terms shorter = f.size() < g.size() ? f : g;
    Terms longer = f.size() < g.size() ? g : f;
    Sum sum = Sum.of(kernel);
    sum.addProduct(shorter, longer);
    return sum.drain();
  }

  /** The polynomial times an element of the field, in the polynomial's own layout. */
  static Terms scale(Kernel kernel, Terms f, Rational factor) {
    if (kernel.field() instanceof Extension field) {
      return scale(f, field.of(factor));
    }
    if (kernel.field().isWordSize()) {
      return scaleResidues(kernel.modulus(), f, factor.numerator().longValue());
    }
    return Terms.ofFractions(
        f.layout(),
        kernel.field(),
        f.monomials(),
        times(f.numerators(), factor.numerator()),
        f.denominator().multiply(factor.denominator()));
  }

  /** Likewise over an extension. */
  public static Terms scale(Terms f, Scalar factor) {
    if (Rational.ONE.equals(factor.rational())) {
      return f;
    }
    Scalar[] products = new Scalar[f.size()];
    for (int term = 0; term < products.length; term++) {
      Terms.pollNowAndThen(term);
      products[term] = factor.multiply(f.scalar(term));
    }
    return Terms.ofScalars(f.layout(), f.monomials(), products);
  }

  /** The polynomial divided by its leading coefficient. Zero stays zero. */
  public static Terms monic(Kernel kernel, Terms f) {
    if (f.isZero()) {
      return f;
    }
    if (f.hasScalars()) {
      return scale(f, f.scalar(0).inverse());
    }
    if (kernel.field().isWordSize()) {
      return scaleResidues(kernel.modulus(), f, kernel.modulus().inverse(f.residues()[0]));
    }
    return f.numerators()[0].equals(f.denominator())
        ? f
        : Terms.ofFractions(
            f.layout(), kernel.field(), f.monomials(), f.numerators(), f.numerators()[0]);
  }

  private static Terms scaleResidues(Modulus modulus, Terms f, long factor) {
    if (factor == 1) {
      return f;
    }
    long[] residues = new long[f.size()];
    for (int term = 0; term < residues.length; term++) {
      residues[term] = modulus.multiply(factor, f.residues()[term]);
    }
    return Terms.ofResidues(f.layout(), f.monomials(), residues);
  }
}
