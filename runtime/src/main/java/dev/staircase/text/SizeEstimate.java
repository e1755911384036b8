package dev.staircase.text;

import dev.staircase.error.LimitExceededException;
import dev.staircase.extension.Letters;
import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Terms;
import dev.staircase.scalar.AlgebraicField;
import dev.staircase.scalar.Scalar;
import dev.staircase.text.Expression.Coefficient;
import dev.staircase.text.Expression.Constant;
import dev.staircase.text.Expression.Name;
import dev.staircase.text.Expression.Negation;
import dev.staircase.text.Expression.Power;
import dev.staircase.text.Expression.Product;
import dev.staircase.text.Expression.Quotient;
import dev.staircase.text.Expression.Sum;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Bounds what expanding would cost, so that too much is refused before any of it is done. */
public final class SizeEstimate {
  /** Collecting a term takes about as long as this many products of terms. */
  private static final int COLLECTING = 10;

  /** Upper bounds for a polynomial; the bits are those of one coefficient. */
  private record Size(double terms, double degree, double bits, BitSet variables) {
    double words() {
      return 1 + bits / Long.SIZE;
    }
  }

  private static final Size UNIT = new Size(1, 0, 0, new BitSet());

  private final Map<String, Size> names = new HashMap<>();
  private final double mostBits;
  private final int firstLetter;
  private double work;

  /** A name that is neither one of these variables nor defined later counts as a small number. */
  public SizeEstimate(List<String> variables, Field field) {
    firstLetter = variables.size();
    mostBits =
        field.characteristic().signum() == 0
            ? Double.MAX_VALUE
            : field.characteristic().bitLength() - 1;
    for (int i = 0; i < variables.size(); i++) {
      BitSet alone = new BitSet();
      alone.set(i);
      names.put(variables.get(i), new Size(1, 1, 0, alone));
    }
  }

  public void define(String name, Expression value) {
    names.put(name, size(value));
  }

  /** Throws if this expression, with all that came before, is past the limits. */
  public void admit(Expression expression) {
    size(expression);
  }

  private Size size(Expression expression) {
    if (expression instanceof Name name) {
      return names.getOrDefault(name.name(), UNIT);
    } else if (expression instanceof Constant constant) {
      return size(constant.value());
    } else if (expression instanceof Coefficient coefficient) {
      return size(coefficient.value());
    } else if (expression instanceof Negation negation) {
      return size(negation.operand());
    } else if (expression instanceof Quotient quotient) {
      return product(size(quotient.dividend()), size(quotient.divisor()));
    } else if (expression instanceof Power power) {
      return power(size(power.base()), power.exponent());
    } else if (expression instanceof Sum sum) {
      return sum(sum.terms());
    }
    Size product = UNIT;
    for (Expression factor : ((Product) expression).factors()) {
      product = product(product, size(factor));
    }
    return product;
  }

  private Size size(Rational constant) {
    double bits = constant.abs().equals(Rational.ONE) ? 0 : Allowance.bits(constant);
    return new Size(1, 0, Math.min(bits, mostBits), UNIT.variables());
  }

  /** Letters count as further variables. A generator's powers grow as those of its polynomial. */
  private Size size(Scalar value) {
    if (value.field() instanceof AlgebraicField field) {
      double bits = 0;
      for (BigInteger digit : field.isFinite() ? new BigInteger[0] : field.digits(value)) {
        bits = Math.max(bits, digit.bitLength() + field.denominator(value).bitLength());
      }
      int growth = Arrays.stream(field.modulus()).mapToInt(BigInteger::bitLength).max().orElse(0);
      return new Size(1, 0, Math.min(bits + growth, mostBits), UNIT.variables());
    }
    Letters.Fraction fraction = new Letters(value.field()).fraction(value);
    BitSet letters = new BitSet();
    for (Terms f : List.of(fraction.numerator(), fraction.denominator())) {
      for (int term = 0; term < f.size(); term++) {
        int[] exponents = f.exponents(term);
        IntStream.range(0, exponents.length)
            .filter(i -> exponents[i] > 0)
            .forEach(i -> letters.set(firstLetter + i));
      }
    }
    return new Size(
        Math.max(1, fraction.numerator().size()),
        Math.max(0, fraction.numerator().weightedDegree()),
        0,
        letters);
  }

  private Size sum(List<Expression> summands) {
    double terms = 0;
    double degree = 0;
    double bits = 0;
    BitSet variables = new BitSet();
    for (Expression summand : summands) {
      Size size = size(summand);
      spend(COLLECTING * size.terms() * size.words());
      terms += size.terms();
      degree = Math.max(degree, size.degree());
      bits = Math.max(bits, size.bits());
      variables.or(size.variables());
    }
    return bounded(terms, degree, bits + Math.log(summands.size()) / Math.log(2), variables);
  }

  private Size product(Size a, Size b) {
    spend(a.terms() * b.terms() * a.words() * b.words());
    BitSet variables = (BitSet) a.variables().clone();
    variables.or(b.variables());
    return admitted(
        bounded(a.terms() * b.terms(), a.degree() + b.degree(), a.bits() + b.bits(), variables));
  }

  /** The last squaring outweighs the earlier ones. */
  private Size power(Size base, int exponent) {
    if (exponent < 2) {
      return exponent == 0 ? UNIT : base;
    }
    Size result = admitted(raised(base, exponent));
    Size root = raised(base, exponent / 2);
    spend(Math.pow(root.terms() * root.words(), 2));
    if (exponent % 2 == 1) {
      spend(result.terms() * result.words() * base.terms() * base.words());
    }
    return result;
  }

  private Size raised(Size base, int exponent) {
    return bounded(
        binomial(exponent, base.terms() - 1),
        base.degree() * exponent,
        base.bits() * exponent,
        base.variables());
  }

  /** There are no more terms than monomials of that degree, and no residue is larger than p. */
  private Size bounded(double terms, double degree, double bits, BitSet variables) {
    double most = terms <= 1 ? 1 : Math.min(terms, binomial(degree, variables.cardinality()));
    return new Size(most, degree, Math.min(bits, mostBits), variables);
  }

  /** The number of ways to choose a from a + b, or some number far past the limits. */
  private static double binomial(double a, double b) {
    double value = 1;
    for (int i = 1; i <= Math.min(a, b) && value < 1e30; i++) {
      value = value * (Math.max(a, b) + i) / i;
    }
    return value;
  }

  private static Size admitted(Size size) {
    if (size.degree() > Limits.EXPONENT) {
      throw new LimitExceededException("a degree is at most " + Limits.EXPONENT);
    }
    if (size.terms() * size.words() > Limits.EXPANSION_WORDS) {
      throw new LimitExceededException(
          "this is too large to expand: its coefficients could fill more than "
              + Limits.EXPANSION_WORDS
              + " machine words");
    }
    return size;
  }

  private void spend(double products) {
    work += products;
    if (work > Limits.EXPANSION_WORK) {
      throw new LimitExceededException(
          "this is too large to expand: it could take more than "
              + Limits.EXPANSION_WORK
              + " multiplications");
    }
  }
}
