package dev.staircase.polynomial;

import dev.staircase.field.Rational;
import dev.staircase.integers.Euclid;
import dev.staircase.kernel.Kernel;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A sum over QQ or a prime too long for {@link LimbSum}: integers over one denominator, so that a
 * step of reduction costs one gcd and not one a term. Modulo a prime the denominator stays 1.
 */
final class FractionSum extends Sum {
  /** Growth of the denominator, in bits, that is not worth a search for common factors. */
  private static final int SLACK_BITS = 512;

  private BigInteger[] numerators = {};
  private BigInteger denominator = BigInteger.ONE;
  private int bitsAtNextCancellation = SLACK_BITS;

  FractionSum(Kernel kernel) {
    super(kernel, 1 << 10);
  }

  @Override
  public void addShifted(Terms f, long[] monomial) {
    addMultiple(f, 0, monomial, admit(f.denominator()));
  }

  @Override
  void addProduct(Terms f, Terms g) {
    BigInteger scale = admit(f.denominator().multiply(g.denominator()));
    for (int term = 0; term < f.size(); term++) {
      layout.copy(f.monomials(), term, factor, 0);
      addMultiple(g, 0, factor, scale.multiply(f.numerators()[term]));
    }
  }

  @Override
  void subtractTail(Terms divisor) {
    BigInteger current = numerators[terms.current()];
    BigInteger gcd = Euclid.gcd(current, divisor.denominator());
    spend(gcdCost(divisor.denominator()));
    expand(quotient(divisor.denominator(), gcd));
    addMultiple(divisor, 1, factor, quotient(current, gcd).negate());
    if (denominator.bitLength() > bitsAtNextCancellation) {
      cancelCommonFactor();
    }
  }

  /** Makes the denominator a multiple of another, and returns their quotient. */
  private BigInteger admit(BigInteger other) {
    expand(quotient(other, Euclid.gcd(denominator, other)));
    return quotient(denominator, other);
  }

  /** Most numbers are short, and BigInteger has no shortcut for them. */
  private static BigInteger quotient(BigInteger a, BigInteger positive) {
    if (positive.equals(BigInteger.ONE)) {
      return a;
    }
    return a.bitLength() < Long.SIZE && positive.bitLength() < Long.SIZE
        ? BigInteger.valueOf(a.longValue() / positive.longValue())
        : a.divide(positive);
  }

  private void expand(BigInteger by) {
    if (!by.equals(BigInteger.ONE)) {
      denominator = denominator.multiply(by);
      for (int id : liveIds()) {
        numerators[id] = product(numerators[id], by);
      }
    }
  }

  private void cancelCommonFactor() {
    int[] live = liveIds();
    BigInteger common = Terms.content(denominator, numeratorsOf(live, live.length));
    spend(gcdCost(denominator));
    denominator = denominator.divide(common);
    for (int id : live) {
      spend(2 * productCost(numerators[id], common));
      numerators[id] = numerators[id].divide(common);
    }
    bitsAtNextCancellation = 2 * denominator.bitLength() + SLACK_BITS;
  }

  private BigInteger product(BigInteger a, BigInteger b) {
    spend(productCost(a, b));
    return a.bitLength() + b.bitLength() < Long.SIZE - 1
        ? BigInteger.valueOf(a.longValue() * b.longValue())
        : a.multiply(b);
  }

  private static long productCost(BigInteger a, BigInteger b) {
    return (4 + words(a)) * (4 + words(b)) / 16;
  }

  private static long gcdCost(BigInteger a) {
    return words(a) * (24 + words(a) / 2);
  }

  private static long words(BigInteger a) {
    return a.bitLength() / Long.SIZE;
  }

  private int[] liveIds() {
    int[] live = Arrays.copyOf(terms.kept(), terms.keptCount() + terms.heapSize());
    System.arraycopy(terms.heap(), 0, live, terms.keptCount(), terms.heapSize());
    return live;
  }

  private BigInteger[] numeratorsOf(int[] chosen, int count) {
    BigInteger[] values = new BigInteger[count];
    Arrays.setAll(values, i -> numerators[chosen[i]]);
    return values;
  }

  private void addMultiple(Terms f, int from, long[] monomial, BigInteger scale) {
    int known = enter(f, from, monomial);
    if (numerators.length < terms.table().capacity()) {
      numerators = Arrays.copyOf(numerators, terms.table().capacity());
    }
    for (int term = from; term < f.size(); term++) {
      int id = ids[term];
      BigInteger product = product(scale, f.numerators()[term]);
      numerators[id] = id < known ? numerators[id].add(product) : product;
    }
  }

  @Override
  public int nextReducible(long[] leads, int count) {
    while (terms.heapSize() > 0) {
      int id = kernel.dequeue(terms);
      spend(1);
      if (!kernel.field().isRational()) {
        numerators[id] = numerators[id].mod(kernel.field().characteristic());
      }
      int divisor = numerators[id].signum() == 0 ? -1 : divisorOrKeep(id, leads, count);
      if (divisor >= 0) {
        return divisor;
      }
    }
    return -1;
  }

  @Override
  public Rational currentCoefficient() {
    return Rational.of(numerators[terms.current()], denominator);
  }

  @Override
  Terms takeCoefficients(long[] monomials) {
    spend(gcdCost(denominator));
    Terms result =
        Terms.ofFractions(
            layout,
            kernel.field(),
            monomials,
            numeratorsOf(terms.kept(), terms.keptCount()),
            denominator);
    denominator = BigInteger.ONE;
    bitsAtNextCancellation = SLACK_BITS;
    return result;
  }
}
