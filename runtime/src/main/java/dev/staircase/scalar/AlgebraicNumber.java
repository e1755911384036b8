package dev.staircase.scalar;

import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;
import dev.staircase.integers.Euclid;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Digits over one denominator. A common factor is cancelled only when a product or a comparison
 * needs it, since a gcd for each coefficient of a large basis would cost more than the basis.
 */
final class AlgebraicNumber implements Scalar {
  /** A product's digits have at most this many bits. */
  private static final int MAX_BITS = 1 << 24;

  final BigInteger[] digits;
  final BigInteger denominator;
  private final AlgebraicField field;
  private @Nullable AlgebraicNumber lowest;

  AlgebraicNumber(AlgebraicField field, BigInteger[] digits, BigInteger denominator) {
    this.field = field;
    this.digits = digits;
    this.denominator = denominator;
  }

  private AlgebraicNumber lowest() {
    AlgebraicNumber known = lowest;
    if (known == null) {
      BigInteger common = denominator;
      for (int i = 0; i < digits.length && !common.equals(BigInteger.ONE); i++) {
        common = Euclid.gcd(common, digits[i]);
      }
      known = common.equals(BigInteger.ONE) ? this : cancelled(common);
      known.lowest = known;
      lowest = known;
    }
    return known;
  }

  private AlgebraicNumber cancelled(BigInteger common) {
    BigInteger[] smaller = new BigInteger[digits.length];
    Arrays.setAll(smaller, i -> digits[i].divide(common));
    return new AlgebraicNumber(field, smaller, denominator.divide(common));
  }

  @Override
  public Extension field() {
    return field;
  }

  @Override
  public boolean isZero() {
    return length(digits) == 0;
  }

  private static int length(BigInteger[] digits) {
    int length = digits.length;
    while (length > 0 && digits[length - 1].signum() == 0) {
      length--;
    }
    return length;
  }

  @Override
  public Scalar add(Scalar other) {
    AlgebraicNumber that = (AlgebraicNumber) other;
    BigInteger[] sum = new BigInteger[digits.length];
    if (denominator.equals(that.denominator)) {
      Arrays.setAll(sum, i -> digits[i].add(that.digits[i]));
      return field.reduced(sum, denominator);
    }
    BigInteger common = Euclid.gcd(denominator, that.denominator);
    BigInteger own = denominator.divide(common);
    BigInteger theirs = that.denominator.divide(common);
    Arrays.setAll(sum, i -> digits[i].multiply(theirs).add(that.digits[i].multiply(own)));
    return field.reduced(sum, denominator.multiply(theirs));
  }

  @Override
  public Scalar negate() {
    BigInteger[] negated = new BigInteger[digits.length];
    Arrays.setAll(negated, i -> digits[i].negate());
    return field.reduced(negated, denominator);
  }

  @Override
  public AlgebraicNumber multiply(Scalar other) {
    if (field.primeField().isWordSize()) {
      long[] product =
          field.multiply(
              AlgebraicField.words(digits), AlgebraicField.words(((AlgebraicNumber) other).digits));
      BigInteger[] residues = new BigInteger[digits.length];
      Arrays.setAll(residues, i -> BigInteger.valueOf(product[i]));
      return new AlgebraicNumber(field, residues, BigInteger.ONE);
    }
    AlgebraicNumber a = lowest();
    AlgebraicNumber b = ((AlgebraicNumber) other).lowest();
    if (a.bits() + b.bits() > MAX_BITS) {
      throw new LimitExceededException(
          "a number in " + field + " has grown past the limit of " + MAX_BITS + " bits");
    }
    int length = length(b.digits);
    BigInteger[] product = new BigInteger[digits.length + length];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i < digits.length; i++) {
      if (a.digits[i].bitLength() > Long.SIZE) {
        Watchdog.poll();
      }
      for (int j = 0; j < length && a.digits[i].signum() != 0; j++) {
        product[i + j] = product[i + j].add(a.digits[i].multiply(b.digits[j]));
      }
    }
    return field.reduced(product, a.denominator.multiply(b.denominator));
  }

  private int bits() {
    int bits = denominator.bitLength();
    for (BigInteger digit : digits) {
      bits = Math.max(bits, digit.bitLength());
    }
    return bits;
  }

  /**
   * Euclid's algorithm without fractions. A row holds a remainder, and then the factor that takes
   * the digits to it modulo the modulus.
   */
  @Override
  public Scalar inverse() {
    int width = digits.length + 1;
    BigInteger[] larger = row(field.modulus(), BigInteger.ZERO);
    BigInteger[] smaller = row(digits, denominator);
    for (int top; (top = degree(smaller, width)) != 0; ) {
      if (top < 0) {
        throw new Unlucky();
      }
      for (int high; (high = degree(larger, width)) >= top; ) {
        Watchdog.poll();
        eliminate(larger, high, smaller, top);
      }
      BigInteger[] remainder = larger;
      larger = smaller;
      smaller = remainder;
    }
    BigInteger constant = smaller[0];
    BigInteger scale =
        field.isFinite()
            ? constant.modInverse(field.characteristic())
            : BigInteger.valueOf(constant.signum());
    BigInteger[] factor = Arrays.copyOfRange(smaller, width, 2 * width);
    Arrays.setAll(factor, i -> factor[i].multiply(scale));
    return field.reduced(factor, field.isFinite() ? BigInteger.ONE : constant.abs());
  }

  private BigInteger[] row(BigInteger[] remainder, BigInteger factor) {
    BigInteger[] row = new BigInteger[2 * digits.length + 2];
    Arrays.setAll(row, i -> i < remainder.length ? remainder[i] : BigInteger.ZERO);
    row[digits.length + 1] = factor;
    return row;
  }

  private static int degree(BigInteger[] row, int width) {
    return length(Arrays.copyOf(row, width)) - 1;
  }

  private void eliminate(BigInteger[] row, int high, BigInteger[] pivot, int top) {
    BigInteger excess = row[high];
    BigInteger content = BigInteger.ZERO;
    for (int i = 0, shift = high - top; i < row.length; i++) {
      row[i] = row[i].multiply(pivot[top]);
      row[i] = i < shift ? row[i] : row[i].subtract(pivot[i - shift].multiply(excess));
      if (field.isFinite()) {
        row[i] = row[i].mod(field.characteristic());
      } else {
        content = Euclid.gcd(content, row[i]);
      }
    }
    for (int i = 0; i < row.length && content.bitLength() > 1; i++) {
      row[i] = row[i].divide(content);
    }
  }

  @Override
  public @Nullable Rational rational() {
    return length(digits) > 1 ? null : Rational.of(digits[0], denominator);
  }

  @Override
  public long words() {
    return (long) digits.length * (1 + bits() / Long.SIZE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AlgebraicNumber that
        && ((denominator.equals(that.denominator) && Arrays.equals(digits, that.digits))
            || (lowest().denominator.equals(that.lowest().denominator)
                && Arrays.equals(lowest().digits, that.lowest().digits)));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(lowest().digits);
  }
}
