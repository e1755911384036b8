package dev.staircase.quotient;

import static dev.staircase.extension.DenseLine.trimmed;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Modulus;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import java.util.Arrays;

/**
 * Dense polynomials in one variable modulo a word-size prime: coefficients from degree 0, of which
 * the last is not zero.
 */
public final class Univariate {
  private static final long[] ZERO = {};
  private static final long[] ONE = {1};

  private final Modulus modulus;

  public Univariate(Modulus modulus) {
    this.modulus = modulus;
  }

  /** The coefficients of a polynomial in a ring with one variable. */
  public static long[] of(Terms f) {
    long[] coefficients = new long[f.isZero() ? 0 : f.exponent(0, 0) + 1];
    for (int term = 0; term < f.size(); term++) {
      coefficients[f.exponent(term, 0)] = f.residues()[term];
    }
    return coefficients;
  }

  /** The polynomial in the last variable of a ring. */
  public static Terms toTerms(Ring ring, long[] f) {
    TermsBuilder terms = new TermsBuilder(ring);
    int[] exponents = new int[ring.variableCount()];
    for (int degree = f.length - 1; degree >= 0; degree--) {
      exponents[exponents.length - 1] = degree;
      terms.addResidue(f[degree], exponents);
    }
    return terms.build();
  }

  public long[] subtract(long[] f, long[] g) {
    long[] difference = Arrays.copyOf(f, Math.max(f.length, g.length));
    for (int k = 0; k < g.length; k++) {
      difference[k] = modulus.subtract(difference[k], g[k]);
    }
    return trimmed(difference);
  }

  public long[] multiply(long[] f, long[] g) {
    long[] product = new long[Math.max(0, f.length + g.length - 1)];
    for (int k = 0; k < product.length; k++) {
      product[k] = coefficientOfProduct(f, g, k);
    }
    return trimmed(product);
  }

  private long coefficientOfProduct(long[] f, long[] g, int degree) {
    if ((degree & 255) == 255) {
      Watchdog.poll();
    }
    int from = Math.max(0, degree - g.length + 1);
    int to = Math.min(degree + 1, f.length);
    return Residues.dot(modulus, f, from, g, degree - from, -1, to - from);
  }

  public long[] quotient(long[] f, long[] g) {
    long[] quotient = new long[Math.max(0, f.length - g.length + 1)];
    long inverse = modulus.inverse(g[g.length - 1]);
    for (int k = quotient.length - 1; k >= 0; k--) {
      int top = k + g.length - 1;
      quotient[k] =
          modulus.multiply(
              inverse, modulus.subtract(f[top], coefficientOfProduct(quotient, g, top)));
    }
    return quotient;
  }

  public long[] remainder(long[] f, long[] g) {
    return remainder(f, g, quotient(f, g));
  }

  private long[] remainder(long[] f, long[] g, long[] quotient) {
    return subtractProduct(f, quotient, g, g.length - 1);
  }

  /** The first coefficients of f - q g. In Euclid's algorithm q is nearly always linear. */
  private long[] subtractProduct(long[] f, long[] q, long[] g, int length) {
    long[] rest = Arrays.copyOf(f, length);
    if (q.length == 2 && modulus.isNarrow()) {
      long constant = modulus.negate(q[0]);
      long slope = modulus.negate(q[1]);
      long below = 0;
      for (int k = 0; k < length; k++) {
        long here = k < g.length ? g[k] : 0;
        rest[k] = modulus.reduce(rest[k] + constant * here + slope * below);
        below = here;
      }
    } else {
      for (int k = 0; k < length; k++) {
        rest[k] = modulus.subtract(rest[k], coefficientOfProduct(q, g, k));
      }
    }
    return trimmed(rest);
  }

  public long[] multiply(long[] f, long[] g, long[] divisor) {
    return remainder(multiply(f, g), divisor);
  }

  public long[] monic(long[] f) {
    return Residues.scale(modulus, f, modulus.inverse(f[f.length - 1]));
  }

  public long[] derivative(long[] f) {
    long[] derivative = new long[Math.max(0, f.length - 1)];
    Arrays.setAll(derivative, k -> modulus.multiply((k + 1) % modulus.prime(), f[k + 1]));
    return trimmed(derivative);
  }

  /** The monic gcd of polynomials that are not both zero. */
  public long[] gcd(long[] f, long[] g) {
    long[] larger = f;
    for (long[] smaller = g; smaller.length > 0; ) {
      Watchdog.poll();
      long[] remainder = remainder(larger, smaller);
      larger = smaller;
      smaller = remainder;
    }
    return monic(larger);
  }

  /** The inverse of f modulo a polynomial that is coprime to it. */
  public long[] inverse(long[] f, long[] divisor) {
    long[] larger = divisor;
    long[] smaller = f;
    long[] largerFactor = ZERO;
    long[] smallerFactor = ONE;
    while (smaller.length > 1) {
      Watchdog.poll();
      long[] quotient = quotient(larger, smaller);
      long[] remainder = remainder(larger, smaller, quotient);
      long[] factor =
          subtractProduct(
              largerFactor,
              quotient,
              smallerFactor,
              Math.max(largerFactor.length, quotient.length + smallerFactor.length));
      larger = smaller;
      smaller = remainder;
      largerFactor = smallerFactor;
      smallerFactor = factor;
    }
    return Residues.scale(modulus, smallerFactor, modulus.inverse(smaller[0]));
  }

  /**
   * The monic recurrence of least degree, which is at most half the length of the sequence, by the
   * algorithm of Berlekamp and Massey.
   */
  public long[] recurrence(long[] sequence) {
    long[] current = ONE;
    long[] previous = ONE;
    long previousInverse = 1;
    int gap = 1;
    for (int n = 0; n < sequence.length; n++, gap++) {
      Watchdog.poll();
      int degree = current.length - 1;
      long discrepancy = Residues.dot(modulus, current, 0, sequence, n - degree, 1, degree + 1);
      if (discrepancy != 0) {
        int nextDegree = Math.max(degree, n + 1 - degree);
        long[] next = new long[nextDegree + 1];
        System.arraycopy(current, 0, next, nextDegree - degree, degree + 1);
        long scale = modulus.multiply(discrepancy, previousInverse);
        for (int k = 0, at = next.length - gap - previous.length; k < previous.length; k++) {
          next[at + k] = modulus.subtract(next[at + k], modulus.multiply(scale, previous[k]));
        }
        if (nextDegree > degree) {
          previous = current;
          previousInverse = modulus.inverse(discrepancy);
          gap = 0;
        }
        current = next;
      }
    }
    return current;
  }

  /** The polynomial N with N / recurrence = the sum of sequence[i] / T^(i+1). */
  public long[] numerator(long[] sequence, long[] recurrence) {
    long[] numerator = new long[recurrence.length - 1];
    Watchdog.poll();
    for (int k = 0; k < numerator.length; k++) {
      numerator[k] = Residues.dot(modulus, sequence, 0, recurrence, k + 1, 1, numerator.length - k);
    }
    return trimmed(numerator);
  }
}
