package dev.staircase.extension;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Divider;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import dev.staircase.scalar.AlgebraicField;
import dev.staircase.scalar.PrimeWords;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Factors of polynomials in one variable over any finite field, after Cantor and Zassenhaus. */
public final class FiniteLine {
  private static final int DENSE_DEGREE = 1 << 12;

  private final Ring line;
  private final Terms variable;
  private final int fieldDegree;
  private final BigInteger size;
  private final Random random = new Random(0);

  public FiniteLine(Ring line) {
    this.line = line;
    variable = line.variable(0);
    fieldDegree = line.field() instanceof AlgebraicField field ? field.degree() : 1;
    size = line.field().characteristic().pow(fieldDegree);
  }

  /** The distinct monic factors of degree 1, of a monic polynomial. */
  public List<Terms> linearFactors(Terms f) {
    List<Terms> factors = new ArrayList<>();
    split(f.weightedDegree() < 2 ? f : fixedBy(power(variable, size, f), f), 1, factors);
    return factors;
  }

  /** An irreducible factor of least degree, of a monic polynomial that is not constant. */
  Terms leastFactor(Terms f) {
    return factors(f, true).get(0);
  }

  /** The irreducible factors of a monic squarefree polynomial. */
  List<Terms> factors(Terms f) {
    return factors(f, false);
  }

  private List<Terms> factors(Terms f, boolean leastOnly) {
    List<Terms> factors = new ArrayList<>();
    Terms rest = f;
    Terms first = variable;
    Terms frobenius = variable;
    for (int degree = 1; 2L * degree <= rest.weightedDegree(); degree++) {
      first = degree == 1 ? power(variable, size, rest) : first;
      // Raising to the field's size is putting in the variable's own such power.
      frobenius =
          size.bitLength() > rest.weightedDegree()
              ? compose(frobenius, first, rest)
              : power(frobenius, size, rest);
      Terms part = fixedBy(frobenius, rest);
      split(part, degree, factors);
      if (leastOnly && !factors.isEmpty()) {
        return factors;
      }
      rest = CommonDivisor.quotient(line, rest, part);
    }
    if (!rest.isConstant()) {
      factors.add(rest);
    }
    return factors;
  }

  /** f at h, by Horner's rule. */
  private Terms compose(Terms f, Terms h, Terms modulus) {
    Divider divider = new Divider(line, List.of(modulus));
    Terms value = line.zero();
    int term = 0;
    for (long exponent = f.weightedDegree(); exponent >= 0; exponent--) {
      value = divider.remainder(line.multiply(value, h));
      if (term < f.size() && f.exponent(term, 0) == exponent) {
        value = line.add(value, line.coefficient(f, term++));
      }
    }
    return value;
  }

  private Terms fixedBy(Terms frobenius, Terms f) {
    return gcd(f, line.subtract(frobenius, variable));
  }

  /** Adds the factors of a product of distinct irreducible polynomials of one degree. */
  private void split(Terms f, int degree, List<Terms> factors) {
    if (f.weightedDegree() == degree) {
      factors.add(f);
    }
    while (f.weightedDegree() > degree) {
      Terms factor = gcd(f, halving(randomPolynomial(2 * degree), degree, f));
      if (!factor.isConstant() && factor.weightedDegree() < f.weightedDegree()) {
        split(factor, degree, factors);
        split(CommonDivisor.quotient(line, f, factor), degree, factors);
        return;
      }
    }
  }

  /** Vanishes at about half of the roots: where h is a square or, for p = 2, has trace zero. */
  private Terms halving(Terms h, int degree, Terms f) {
    if (size.testBit(0)) {
      return line.subtract(power(h, size.pow(degree).shiftRight(1), f), line.one());
    }
    Divider divider = new Divider(line, List.of(f));
    Terms trace = h;
    for (int i = 1; i < degree * fieldDegree; i++) {
      trace = line.add(h, divider.remainder(line.multiply(trace, trace)));
    }
    return trace;
  }

  private Terms randomPolynomial(int terms) {
    TermsBuilder sum = new TermsBuilder(line);
    for (int exponent = 0; exponent < terms; exponent++) {
      BigInteger[] digits = new BigInteger[fieldDegree];
      Arrays.setAll(
          digits, i -> new BigInteger(line.field().characteristic().bitLength() + 2, random));
      if (line.field() instanceof AlgebraicField field) {
        sum.add(field.of(digits, BigInteger.ONE), new int[] {exponent});
      } else {
        sum.add(Rational.of(digits[0]), new int[] {exponent});
      }
    }
    return sum.build();
  }

  private Terms power(Terms base, BigInteger exponent, Terms modulus) {
    if (areDense(base, modulus)) {
      return sparse(denseLine().power(dense(base), exponent, dense(modulus)));
    }
    Divider divider = new Divider(line, List.of(modulus));
    Terms power = line.one();
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      Watchdog.poll();
      Terms square = line.multiply(power, power);
      power = divider.remainder(exponent.testBit(bit) ? line.multiply(square, base) : square);
    }
    return power;
  }

  private boolean areDense(Terms f, Terms g) {
    return line.field().isWordSize()
        && Math.max(f.weightedDegree(), g.weightedDegree()) <= DENSE_DEGREE;
  }

  private DenseLine denseLine() {
    return new DenseLine(new PrimeWords(line.field()));
  }

  private Terms sparse(long[] f) {
    return Moduli.polynomial(
        line, Arrays.stream(f).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new));
  }

  private static long[] dense(Terms f) {
    return f.isZero()
        ? new long[0]
        : Arrays.stream(Moduli.coefficients(f)).mapToLong(BigInteger::longValue).toArray();
  }

  /** Monic, or zero if both are. */
  public Terms gcd(Terms f, Terms g) {
    if (areDense(f, g)) {
      return line.monic(sparse(denseLine().gcd(dense(f), dense(g))));
    }
    Terms larger = f;
    for (Terms smaller = g; !smaller.isZero(); ) {
      Watchdog.poll();
      Terms remainder = new Divider(line, List.of(smaller)).remainder(larger);
      larger = smaller;
      smaller = remainder;
    }
    return line.monic(larger);
  }
}
