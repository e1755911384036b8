package dev.staircase.polynomial;

import dev.staircase.control.Watchdog;
import dev.staircase.error.MemoryLimitException;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.kernel.Kernel;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.IdentityHashMap;

/**
 * A sum modulo a prime of 64 to 416 bits. A monomial on the heap has R times its coefficient as a
 * sum of {@link Limbs}, which is reduced once, when it leaves.
 */
final class LimbSum extends Sum {
  /** Past this, the JVM's own code for long products is as fast. */
  private static final int MOST_BITS = 416;

  private static final int MOST_KEPT_LIMBS = 1 << 21;
  private static final int MOST_LIMBS = 1 << 30;

  private final Limbs limbs;
  private final int termCost;
  private final long[] one;

  /** R times the factor of the next row. */
  private final long[] scale;

  private final IdentityHashMap<Terms, long[]> divisors = new IdentityHashMap<>();
  private long keptLimbs;
  private long[] sums = {};

  LimbSum(Kernel kernel) {
    super(kernel, 1 << 12);
    limbs = Limbs.of(kernel.field().characteristic());
    termCost = 1 + limbs.count * limbs.count / 16;
    one = limbs.encode(BigInteger.ONE);
    scale = new long[limbs.width];
  }

  static boolean suits(Field field) {
    return !field.isRational() && field.characteristic().bitLength() <= MOST_BITS;
  }

  @Override
  public void addShifted(Terms f, long[] monomial) {
    setScale(one, 0, limbs.radixSquared);
    addMultiple(f, limbs.encode(f.numerators()), 0, monomial);
  }

  @Override
  void addProduct(Terms f, Terms g) {
    long[] ofF = limbs.encode(f.numerators());
    long[] ofG = limbs.encode(g.numerators());
    for (int term = 0; term < f.size(); term++) {
      layout.copy(f.monomials(), term, factor, 0);
      setScale(ofF, term * limbs.count, limbs.radixSquared);
      addMultiple(g, ofG, 0, factor);
    }
  }

  @Override
  void subtractTail(Terms divisor) {
    setScale(sums, terms.current() * limbs.width, limbs.minusRadixSquared);
    addMultiple(divisor, coefficientsOf(divisor), 1, factor);
  }

  private long[] coefficientsOf(Terms divisor) {
    long[] coefficients = divisors.get(divisor);
    if (coefficients == null) {
      coefficients = limbs.encode(divisor.numerators());
      keptLimbs += coefficients.length;
      if (keptLimbs > MOST_KEPT_LIMBS) {
        divisors.clear();
        keptLimbs = coefficients.length;
      }
      divisors.put(divisor, coefficients);
    }
    return coefficients;
  }

  private void setScale(long[] residues, int at, long[] signedSquare) {
    Arrays.fill(scale, 0);
    limbs.addProduct(scale, 0, residues, at, signedSquare);
    limbs.reduce(scale, 0);
  }

  private void addMultiple(Terms f, long[] coefficients, int from, long[] monomial) {
    int known = enter(f, from, monomial);
    makeRoom();
    Arrays.fill(sums, known * limbs.width, terms.table().size() * limbs.width, 0);
    for (int term = from; term < f.size(); term++) {
      limbs.addProduct(sums, ids[term] * limbs.width, coefficients, term * limbs.count, scale);
    }
    spend((long) termCost * f.size());
  }

  private void makeRoom() {
    int capacity = terms.table().capacity();
    if (sums.length < (long) capacity * limbs.width) {
      if (capacity > MOST_LIMBS / limbs.width) {
        throw new MemoryLimitException("the computation needs more terms than an array holds");
      }
      Watchdog.current().checkMemory((long) Long.BYTES * capacity * limbs.width);
      sums = Arrays.copyOf(sums, capacity * limbs.width);
    }
  }

  @Override
  int takeLargest() {
    int id = super.takeLargest();
    limbs.reduce(sums, id * limbs.width);
    return id;
  }

  @Override
  public int nextReducible(long[] leads, int count) {
    while (terms.heapSize() > 0) {
      int id = kernel.dequeue(terms);
      spend(termCost);
      int divisor = limbs.reduce(sums, id * limbs.width) ? divisorOrKeep(id, leads, count) : -1;
      if (divisor >= 0) {
        return divisor;
      }
    }
    return -1;
  }

  @Override
  public Rational currentCoefficient() {
    return Rational.of(limbs.decode(sums, terms.current() * limbs.width), BigInteger.ONE);
  }

  @Override
  Terms takeCoefficients(long[] monomials) {
    BigInteger[] residues = new BigInteger[terms.keptCount()];
    Arrays.setAll(residues, term -> limbs.decode(sums, terms.kept()[term] * limbs.width));
    assert areBelowPrime(residues) : "a sum was too large for one Montgomery reduction";
    return Terms.ofFractions(layout, kernel.field(), monomials, residues, BigInteger.ONE);
  }

  private boolean areBelowPrime(BigInteger[] residues) {
    for (BigInteger residue : residues) {
      if (residue.compareTo(kernel.field().characteristic()) >= 0) {
        return false;
      }
    }
    return true;
  }
}
