package dev.staircase.extension;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.polynomial.Divider;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Substitution;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The polynomials that define algebraic extensions: whether one is irreducible, and one that is.
 */
public final class Moduli {
  private static final int SMALL_PRIMES = 24;
  private static final int LARGE_PRIMES = 6;

  /** So many modular factors have few enough subsets. */
  private static final int FEW_FACTORS = 10;

  private Moduli() {}

  public static Ring line(Field field, String letter) {
    return Ring.of(List.of(letter), MonomialOrder.of(MonomialOrder.Kind.LEX, 1), field);
  }

  /** The polynomial in the last variable with these coefficients, from degree 0. */
  public static Terms polynomial(Ring ring, BigInteger[] coefficients) {
    TermsBuilder sum = new TermsBuilder(ring);
    int[] exponents = new int[ring.variableCount()];
    for (int i = coefficients.length - 1; i >= 0; i--) {
      exponents[exponents.length - 1] = i;
      sum.add(Rational.of(coefficients[i]), exponents);
    }
    return sum.build();
  }

  /** The coefficients from degree 0, times their common denominator. */
  public static BigInteger[] coefficients(Terms f) {
    BigInteger[] dense = new BigInteger[f.exponent(0, 0) + 1];
    Arrays.fill(dense, BigInteger.ZERO);
    for (int term = 0; term < f.size(); term++) {
      dense[f.exponent(term, 0)] =
          f.coefficient(term).multiply(Rational.of(f.denominator())).numerator();
    }
    return dense;
  }

  /** The first monic irreducible polynomial over GF(p), counting with small digits. */
  public static Terms irreducible(Field prime, String letter, int degree) {
    Ring line = line(prime, letter);
    FiniteLine factoring = new FiniteLine(line);
    // With a large prime, all of x^k + c may factor, and counting must get past them.
    for (long base = 16; ; base *= 2) {
      long radix = prime.characteristic().min(BigInteger.valueOf(base)).longValue();
      for (long number = 1; number < Math.pow((double) radix, degree); number++) {
        BigInteger[] digits = new BigInteger[degree + 1];
        long rest = number;
        for (int i = 0; i < degree; i++, rest /= radix) {
          digits[i] = BigInteger.valueOf(rest % radix);
        }
        digits[degree] = BigInteger.ONE;
        Terms candidate = polynomial(line, digits);
        if (factoring.leastFactor(candidate).equals(candidate)) {
          return candidate;
        }
      }
    }
  }

  /** A monic irreducible factor of a monic polynomial over QQ or GF(p), which may be itself. */
  public static Terms factor(Ring line, Terms f) {
    if (f.weightedDegree() == 1) {
      return f;
    }
    if (line.field().isFinite()) {
      return new FiniteLine(line).leastFactor(f);
    }
    Terms repeated = CommonDivisor.of(line, f, Substitution.derivative(line, f, 0));
    if (!repeated.isConstant()) {
      return factor(line, repeated);
    }
    BigInteger[] integers = coefficients(f);
    if (degreesProveIrreducible(integers)) {
      return f;
    }
    // Twice Mignotte's bound, for a factor that is scaled to the same leading coefficient.
    int bits = Arrays.stream(integers).mapToInt(BigInteger::bitLength).max().getAsInt();
    BigInteger bound = BigInteger.ONE.shiftLeft(bits + integers.length + 4);
    Image image = nextImage(integers, bound);
    Image last = image;
    for (int tried = 1; tried < LARGE_PRIMES && image.factors().size() > FEW_FACTORS; tried++) {
      last = nextImage(integers, last.line().field().characteristic());
      image = last.factors().size() < image.factors().size() ? last : image;
    }
    Terms lead = image.line().constant(Rational.of(integers[integers.length - 1]));
    for (int size = 1; 2 * size <= image.factors().size(); size++) {
      Terms found = image.divisor(line, f, lead, 0, size);
      if (found != null) {
        return found;
      }
    }
    return f;
  }

  /** A factor's degree is a sum of degrees of factors modulo each prime. Degrees are below 63. */
  private static boolean degreesProveIrreducible(BigInteger[] f) {
    long possible = -1;
    BigInteger prime = BigInteger.ONE;
    for (int tried = 0; tried < SMALL_PRIMES && Long.bitCount(possible) > 2; tried++) {
      Image image = nextImage(f, prime);
      prime = image.line().field().characteristic();
      long sums = 1;
      for (Terms factor : image.factors()) {
        sums |= sums << factor.weightedDegree();
      }
      possible &= sums;
    }
    return Long.bitCount(possible) == 2;
  }

  /** The factors modulo the next prime that keeps the degree and leaves f squarefree. */
  private static Image nextImage(BigInteger[] f, BigInteger after) {
    for (BigInteger prime = after.nextProbablePrime(); ; prime = prime.nextProbablePrime()) {
      Ring line = line(Field.modulo(prime), "t");
      FiniteLine factoring = new FiniteLine(line);
      Terms image = line.monic(polynomial(line, f));
      if (image.weightedDegree() == f.length - 1
          && factoring.gcd(image, Substitution.derivative(line, image, 0)).isConstant()) {
        return new Image(line, factoring.factors(image));
      }
    }
  }

  private record Image(Ring line, List<Terms> factors) {
    /** A divisor of f over QQ whose image is the product times so many of the later factors. */
    @Nullable Terms divisor(Ring rational, Terms f, Terms product, int from, int count) {
      Watchdog.poll();
      if (count == 0) {
        BigInteger prime = line.field().characteristic();
        BigInteger[] integers = coefficients(product);
        Arrays.setAll(
            integers,
            i ->
                integers[i].shiftLeft(1).compareTo(prime) > 0
                    ? integers[i].subtract(prime)
                    : integers[i]);
        BigInteger[] whole = coefficients(f);
        if (integers[0].signum() != 0
            && whole[0].multiply(whole[whole.length - 1]).mod(integers[0].abs()).signum() != 0) {
          return null;
        }
        Terms candidate = rational.monic(polynomial(rational, integers));
        return new Divider(rational, List.of(candidate)).remainder(f).isZero() ? candidate : null;
      }
      Terms found = null;
      for (int next = from; found == null && next + count <= factors.size(); next++) {
        found =
            divisor(rational, f, line.multiply(product, factors.get(next)), next + 1, count - 1);
      }
      return found;
    }
  }
}
