package dev.staircase.scalar;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The polynomials in one letter modulo an irreducible one: a number field or a finite field. An
 * element's digits are its coefficients, from degree 0.
 */
public class AlgebraicField extends Extension {
  /** Integers. Over GF(p) the last is 1. */
  private final BigInteger[] modulus;

  private final @Nullable PrimeWords words;

  AlgebraicField(Field primeField, String letter, BigInteger[] modulus, String spelling) {
    super(primeField, List.of(letter), spelling);
    this.modulus = modulus;
    words = primeField.isWordSize() ? new PrimeWords(primeField) : null;
  }

  /** The field, with tables if it is small. The caller has checked the modulus. */
  public static AlgebraicField of(
      Field primeField, String letter, BigInteger[] modulus, String spelling) {
    BigInteger size = primeField.characteristic().pow(modulus.length - 1);
    return primeField.isFinite() && size.compareTo(BigInteger.valueOf(SmallField.USUAL_SIZE)) <= 0
        ? new SmallField(primeField, letter, modulus, spelling)
        : new AlgebraicField(primeField, letter, modulus, spelling);
  }

  /**
   * A number field modulo a prime. The modulus may factor there, and the ring is used as a field
   * all the same: a divisor of zero is as rare as a zero, and to invert one is {@link Unlucky}.
   */
  public final AlgebraicField image(Field prime) {
    BigInteger[] monic = residues(modulus, modulus[degree()], prime.characteristic());
    return new AlgebraicField(prime, letters().get(0), monic, this + " modulo " + prime);
  }

  /** The image here of an element of the number field that this is an image of. */
  public final Scalar imageOf(Scalar value) {
    AlgebraicNumber number = (AlgebraicNumber) value;
    return of(residues(number.digits, number.denominator, characteristic()), BigInteger.ONE);
  }

  private static BigInteger[] residues(BigInteger[] above, BigInteger below, BigInteger prime) {
    BigInteger unit = below.mod(prime);
    if (unit.signum() == 0) {
      throw new Unlucky();
    }
    BigInteger scale = unit.modInverse(prime);
    BigInteger[] residues = new BigInteger[above.length];
    Arrays.setAll(residues, i -> above[i].multiply(scale).mod(prime));
    return residues;
  }

  public final int degree() {
    return modulus.length - 1;
  }

  /** The coefficients of the modulus from degree 0, in a shared array. */
  public final BigInteger[] modulus() {
    return modulus;
  }

  /** Whether the modulus is x^2 + 1 over QQ, so that the letter is the imaginary unit. */
  public final boolean isGaussian() {
    return !isFinite()
        && degree() == 2
        && modulus[1].signum() == 0
        && modulus[0].equals(modulus[2]);
  }

  /**
   * The element with these digits, of which there may be any number. The array is taken over. The
   * denominator is positive, and 1 in a finite field.
   */
  public Scalar of(BigInteger[] digits, BigInteger denominator) {
    return reduced(digits, denominator);
  }

  final AlgebraicNumber reduced(BigInteger[] digits, BigInteger denominator) {
    int degree = degree();
    BigInteger lead = modulus[degree];
    BigInteger below = denominator;
    for (int top = digits.length - 1; top >= degree; top--) {
      BigInteger excess = residue(digits[top]);
      if (excess.signum() == 0) {
        continue;
      }
      Watchdog.poll();
      if (!lead.equals(BigInteger.ONE)) {
        Arrays.setAll(digits, i -> digits[i].multiply(lead));
        below = below.multiply(lead);
      }
      for (int i = 0; i < degree; i++) {
        if (modulus[i].signum() != 0) {
          int at = top - degree + i;
          digits[at] = digits[at].subtract(excess.multiply(modulus[i]));
        }
      }
    }
    BigInteger[] kept = new BigInteger[degree];
    Arrays.setAll(kept, i -> i < digits.length ? residue(digits[i]) : BigInteger.ZERO);
    return new AlgebraicNumber(this, kept, below);
  }

  static long[] words(BigInteger[] digits) {
    long[] words = new long[digits.length];
    Arrays.setAll(words, i -> digits[i].longValue());
    return words;
  }

  /** The product of digits over a word-size prime. Zeros follow its own. */
  final long[] multiply(long[] a, long[] b) {
    PrimeWords prime = Objects.requireNonNull(words);
    long[] product = new long[2 * a.length];
    for (int i = 0; i < a.length; i++) {
      if (a[i] != 0) {
        prime.addMultiple(product, i, a[i], b);
      }
    }
    long[] divisor = words(modulus);
    for (int i = a.length - 2; i >= 0; i--) {
      if (product[i + a.length] != 0) {
        prime.addMultiple(product, i, prime.negate(product[i + a.length]), divisor);
      }
    }
    return product;
  }

  private BigInteger residue(BigInteger digit) {
    return !isFinite() || (digit.signum() >= 0 && digit.compareTo(characteristic()) < 0)
        ? digit
        : digit.mod(characteristic());
  }

  /** The digits of an element, times its {@link #denominator}, in a shared array. */
  public BigInteger[] digits(Scalar value) {
    return ((AlgebraicNumber) value).digits;
  }

  /** A common denominator of an element's digits, which need not be the least. */
  public final BigInteger denominator(Scalar value) {
    return value instanceof AlgebraicNumber number ? number.denominator : BigInteger.ONE;
  }

  @Override
  public final Scalar of(Rational value) {
    Rational element = element(value);
    return of(new BigInteger[] {element.numerator()}, element.denominator());
  }

  @Override
  public final Scalar letter(int index) {
    return of(new BigInteger[] {BigInteger.ZERO, BigInteger.ONE}, BigInteger.ONE);
  }

  @Override
  public int overhead() {
    return 4 * degree();
  }
}
