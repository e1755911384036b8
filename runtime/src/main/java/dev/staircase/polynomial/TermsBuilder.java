package dev.staircase.polynomial;

import static dev.staircase.control.Lists.toList;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Rational;
import dev.staircase.integers.Euclid;
import dev.staircase.kernel.ExponentOverflow;
import dev.staircase.kernel.Kernel;
import dev.staircase.kernel.Layout;
import dev.staircase.scalar.Extension;
import dev.staircase.scalar.Scalar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Collects terms in any order, with repeated monomials, into a polynomial. */
public final class TermsBuilder {
  private final Ring ring;
  private Kernel kernel;
  private long[] monomials = {};
  private long[] residues = {};
  private final List<Rational> fractions = new ArrayList<>();
  private final List<Scalar> scalars = new ArrayList<>();
  private int size;

  public TermsBuilder(Ring ring) {
    this.ring = ring;
    kernel = ring.kernel();
  }

  /** Adds a term. The exponents are not negative, and are not kept. */
  public TermsBuilder add(Rational coefficient, int[] exponents) {
    if (ring.field() instanceof Extension field) {
      return add(field.of(coefficient), exponents);
    }
    Rational element = ring.field().element(coefficient);
    if (ring.field().isWordSize()) {
      return addResidue(element.numerator().longValue(), exponents);
    }
    addMonomial(exponents);
    fractions.add(element);
    return this;
  }

  /** Adds a term over an extension. */
  public TermsBuilder add(Scalar coefficient, int[] exponents) {
    addMonomial(exponents);
    scalars.add(coefficient);
    return this;
  }

  /** Adds a term with a coefficient of f, which is over this field or its prime field. */
  public TermsBuilder add(Terms f, int term, int[] exponents) {
    return f.hasScalars() ? add(f.scalar(term), exponents) : add(f.coefficient(term), exponents);
  }

  /** Adds a term over a word-size field, with its coefficient in 0..p-1. */
  public TermsBuilder addResidue(long residue, int[] exponents) {
    if (size == residues.length) {
      residues = Arrays.copyOf(residues, 2 * size + 4);
    }
    residues[size] = residue;
    addMonomial(exponents);
    return this;
  }

  public TermsBuilder add(Terms f) {
    for (int term = 0; term < f.size(); term++) {
      add(f, term, f.exponents(term));
    }
    return this;
  }

  /** How many terms were added. */
  public int size() {
    return size;
  }

  private void addMonomial(int[] exponents) {
    Terms.pollNowAndThen(size);
    while (true) {
      try {
        monomials = kernel.layout().withRoom(monomials, size + 1);
        kernel.layout().pack(exponents, monomials, size);
        size++;
        return;
      } catch (ExponentOverflow overflow) {
        widen();
      }
    }
  }

  private void widen() {
    Layout narrow = kernel.layout();
    kernel = kernel.wider();
    long[] repacked = new long[size * kernel.layout().words()];
    for (int term = 0; term < size; term++) {
      kernel.layout().pack(narrow.unpack(monomials, term), repacked, term);
    }
    monomials = repacked;
  }

  public Terms build() {
    Layout layout = kernel.layout();
    long[] distinct = new long[size * layout.words()];
    int[] places = new int[size];
    int count = 0;
    for (int term : MonomialSort.decreasing(layout, monomials, size)) {
      if (count == 0 || !layout.same(monomials, term, distinct, count - 1)) {
        layout.copy(monomials, term, distinct, count++);
      }
      places[term] = count - 1;
    }
    distinct = Arrays.copyOf(distinct, count * layout.words());
    if (ring.field().isExtension()) {
      return ring.narrowed(sumScalars(distinct, places, count));
    }
    return ring.narrowed(
        ring.field().isWordSize()
            ? sumResidues(distinct, places, count)
            : sumFractions(distinct, places, count));
  }

  private Terms sumScalars(long[] distinct, int[] places, int count) {
    List<List<Scalar>> alike =
        Stream.<List<Scalar>>generate(ArrayList::new).limit(count).collect(toList());
    for (int term = 0; term < size; term++) {
      alike.get(places[term]).add(scalars.get(term));
    }
    return Terms.ofScalars(
        kernel.layout(), distinct, alike.stream().map(TermsBuilder::sum).toArray(Scalar[]::new));
  }

  /** By halves, as a long rational function is written a term at a time. */
  private static Scalar sum(List<Scalar> values) {
    int half = values.size() / 2;
    if (half == 0) {
      return values.get(0);
    }
    Watchdog.poll();
    return sum(values.subList(0, half)).add(sum(values.subList(half, values.size())));
  }

  private Terms sumResidues(long[] distinct, int[] places, int count) {
    long[] sums = new long[count];
    for (int term = 0; term < size; term++) {
      sums[places[term]] = kernel.modulus().add(sums[places[term]], residues[term]);
    }
    return Terms.ofResidues(kernel.layout(), distinct, sums);
  }

  private Terms sumFractions(long[] distinct, int[] places, int count) {
    BigInteger denominator = BigInteger.ONE;
    for (Rational fraction : fractions) {
      if (!fraction.isInteger() && denominator.mod(fraction.denominator()).signum() != 0) {
        denominator = Euclid.lcm(denominator, fraction.denominator());
        Watchdog.poll();
        Watchdog.current().checkMemory((long) count * denominator.bitLength() / Byte.SIZE);
      }
    }
    BigInteger[] sums = new BigInteger[count];
    Arrays.fill(sums, BigInteger.ZERO);
    for (int term = 0; term < size; term++) {
      Terms.pollNowAndThen(term);
      Rational fraction = fractions.get(term);
      BigInteger numerator =
          fraction.denominator().equals(denominator)
              ? fraction.numerator()
              : fraction.numerator().multiply(denominator.divide(fraction.denominator()));
      sums[places[term]] = sums[places[term]].add(numerator);
    }
    return Terms.ofFractions(kernel.layout(), ring.field(), distinct, sums, denominator);
  }
}
