package dev.staircase.polynomial;

import dev.staircase.field.Rational;
import dev.staircase.integers.Euclid;
import dev.staircase.kernel.Kernel;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A sum over QQ or a prime too long for {@link LimbSum}: integers over one denominator, so that a
 * step of reduction costs one gcd and not one a term. Modulo a prime the denominator stays 1.
 *
 * <p>Most numbers are short. So a numerator is a word below 2^62 in magnitude, which takes the
 * short products, plus a {@code BigInteger} or null, which takes the others.
 */
final class FractionSum extends Sum {
  /** Growth of the denominator, in bits, that is not worth a search for common factors. */
  private static final int SLACK_BITS = 512;

  private static final int WORD_BITS = 62;

  private @Nullable BigInteger[] longParts = {};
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
    BigInteger scale = numerator(terms.current());
    spend(gcdCost(divisor.denominator()));
    if (!divisor.denominator().equals(BigInteger.ONE)) {
      BigInteger gcd = Euclid.gcd(scale, divisor.denominator());
      expand(Euclid.divide(divisor.denominator(), gcd));
      scale = Euclid.divide(scale, gcd);
    }
    addMultiple(divisor, 1, factor, scale.negate());
    if (denominator.bitLength() > bitsAtNextCancellation) {
      cancelCommonFactor();
    }
  }

  private BigInteger numerator(int id) {
    BigInteger longPart = longParts[id];
    long word = terms.sums()[id];
    if (longPart == null) {
      return BigInteger.valueOf(word);
    }
    return word == 0 ? longPart : longPart.add(BigInteger.valueOf(word));
  }

  private void setNumerator(int id, BigInteger value) {
    boolean isShort = value.bitLength() < WORD_BITS;
    terms.sums()[id] = isShort ? value.longValue() : 0;
    longParts[id] = isShort ? null : value;
  }

  /** Makes the denominator a multiple of another, and returns their quotient. */
  private BigInteger admit(BigInteger other) {
    expand(Euclid.divide(other, Euclid.gcd(denominator, other)));
    return Euclid.divide(denominator, other);
  }

  private void expand(BigInteger by) {
    if (!by.equals(BigInteger.ONE)) {
      denominator = denominator.multiply(by);
      multiply(terms.kept(), terms.keptCount(), by);
      multiply(terms.heap(), terms.heapSize(), by);
    }
  }

  private void multiply(int[] chosen, int count, BigInteger by) {
    long[] words = terms.sums();
    long limit = limitBeside(by);
    long shortFactor = by.longValue();
    int shortProducts = 0;
    for (int i = 0; i < count; i++) {
      int id = chosen[i];
      if (longParts[id] == null && (words[id] == 0 || isBelow(words[id], limit))) {
        words[id] *= shortFactor;
        shortProducts++;
      } else {
        longParts[id] = product(numerator(id), by);
        words[id] = 0;
      }
    }
    spend(shortProducts);
  }

  /** The magnitude below which a word times this factor is a word. */
  private static long limitBeside(BigInteger factor) {
    return factor.bitLength() < WORD_BITS ? 1L << (WORD_BITS - factor.bitLength()) : 0;
  }

  private static boolean isBelow(long word, long limit) {
    return word < limit && word > -limit;
  }

  private void cancelCommonFactor() {
    int[] live = Arrays.copyOf(terms.kept(), terms.keptCount() + terms.heapSize());
    System.arraycopy(terms.heap(), 0, live, terms.keptCount(), terms.heapSize());
    BigInteger[] numerators = numeratorsOf(live, live.length);
    BigInteger common = Terms.content(denominator, numerators);
    spend(gcdCost(denominator));
    denominator = denominator.divide(common);
    for (int i = 0; i < live.length; i++) {
      spend(2 * productCost(numerators[i], common));
      setNumerator(live[i], Euclid.divide(numerators[i], common));
    }
    bitsAtNextCancellation = 2 * denominator.bitLength() + SLACK_BITS;
  }

  private BigInteger product(BigInteger a, BigInteger b) {
    spend(productCost(a, b));
    return a.multiply(b);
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

  private BigInteger[] numeratorsOf(int[] chosen, int count) {
    BigInteger[] values = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      values[i] = numerator(chosen[i]);
    }
    return values;
  }

  private void addMultiple(Terms f, int from, long[] monomial, BigInteger scale) {
    enter(f, from, monomial);
    if (longParts.length < terms.table().capacity()) {
      longParts = Arrays.copyOf(longParts, terms.table().capacity());
    }
    long[] words = terms.sums();
    long[] row = f.shortNumerators();
    long limit = limitBeside(scale);
    long shortScale = scale.longValue();
    int shortProducts = 0;
    for (int term = from; term < row.length; term++) {
      int id = ids[term];
      if (isBelow(row[term], limit)) {
        shortProducts++;
        words[id] += shortScale * row[term];
        if (!isBelow(words[id], 1L << WORD_BITS)) {
          setNumerator(id, numerator(id));
        }
      } else {
        BigInteger product = product(scale, f.numerators()[term]);
        BigInteger longPart = longParts[id];
        longParts[id] = longPart == null ? product : longPart.add(product);
      }
    }
    spend(shortProducts);
  }

  @Override
  public int nextReducible(long[] leads, int count) {
    while (terms.heapSize() > 0) {
      int id = kernel.dequeue(terms);
      spend(1);
      if (!kernel.field().isRational()) {
        setNumerator(id, numerator(id).mod(kernel.field().characteristic()));
      } else if (longParts[id] != null) {
        setNumerator(id, numerator(id));
      }
      boolean isZero = terms.sums()[id] == 0 && longParts[id] == null;
      int divisor = isZero ? -1 : divisorOrKeep(id, leads, count);
      if (divisor >= 0) {
        return divisor;
      }
    }
    return -1;
  }

  @Override
  public Rational currentCoefficient() {
    return Rational.of(numerator(terms.current()), denominator);
  }

  @Override
  void empty() {
    Arrays.fill(longParts, 0, terms.table().size(), null);
    super.empty();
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
