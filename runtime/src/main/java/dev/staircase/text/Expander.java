package dev.staircase.text;

import dev.staircase.control.Watchdog;
import dev.staircase.error.InvalidArgumentException;
import dev.staircase.error.LimitExceededException;
import dev.staircase.extension.Letters;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.polynomial.TermsBuilder;
import dev.staircase.scalar.Extension;
import dev.staircase.text.Expression.Coefficient;
import dev.staircase.text.Expression.Constant;
import dev.staircase.text.Expression.Name;
import dev.staircase.text.Expression.Negation;
import dev.staircase.text.Expression.Power;
import dev.staircase.text.Expression.Product;
import dev.staircase.text.Expression.Quotient;
import dev.staircase.text.Expression.Sum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Multiplies expressions out into the polynomials of a ring. */
public final class Expander {
  private final Ring ring;
  private final Map<String, Integer> variables = new HashMap<>();
  private final Map<String, Terms> values = new HashMap<>();
  private final int[] exponents;

  public Expander(Ring ring) {
    this.ring = ring;
    exponents = new int[ring.variableCount()];
    ring.variables().forEach(name -> variables.put(name, variables.size()));
  }

  /** Gives a name its value, for the expressions that follow. The caller has checked the size. */
  public void define(String name, Expression value) {
    values.put(name, expand(value));
  }

  /** The polynomial of an expression that a {@link SizeEstimate} has admitted. */
  public Terms polynomial(Expression expression) {
    return withinLimits(expand(expression));
  }

  /**
   * What is read must print and read back, so a computed number is held to a written one's limit.
   */
  private Terms withinLimits(Terms f) {
    if (f.hasScalars()
        && ring.field() instanceof Extension field
        && field.characteristic().signum() == 0) {
      Letters letters = new Letters(field);
      for (int term = 0; term < f.size(); term++) {
        withinLimits(letters.fraction(f.scalar(term)).numerator());
      }
    }
    for (int term = 0; term < f.numerators().length; term++) {
      if (isTooLong(f.numerators()[term]) || isTooLong(f.denominator())) {
        Watchdog.poll();
        Rational reduced = f.coefficient(term);
        if (isTooLong(reduced.numerator()) || isTooLong(reduced.denominator())) {
          throw new LimitExceededException(
              "this expands to a number of more than " + Limits.DIGITS + " digits");
        }
      }
    }
    return f;
  }

  private static boolean isTooLong(BigInteger number) {
    return number.bitLength() > 3 * Limits.DIGITS && number.abs().compareTo(Longest.BOUND) >= 0;
  }

  /** Computed on first use, which hardly any text comes to. */
  private static final class Longest {
    static final BigInteger BOUND = BigInteger.TEN.pow(Limits.DIGITS);
  }

  /** Adds up all that a parser reads. Plain terms are never kept as trees. */
  Terms expand(ExpressionParser parser) {
    TermsBuilder sum = new TermsBuilder(ring);
    SizeEstimate estimate = new SizeEstimate(ring.variables(), ring.field());
    List<Expression> others = new ArrayList<>();
    parser.equation(
        term -> {
          if (!addPlainTerm(term, sum)) {
            estimate.admit(term);
            others.add(term);
          }
        });
    if (sum.size() == 0 && others.size() == 1) {
      return withinLimits(expand(others.get(0)));
    }
    others.forEach(term -> sum.add(expand(term)));
    return withinLimits(sum.build());
  }

  private Terms expand(Expression expression) {
    if (expression instanceof Name name) {
      return value(name.name());
    } else if (expression instanceof Constant constant) {
      return ring.constant(constant.value());
    } else if (expression instanceof Coefficient coefficient) {
      return ring.constant(coefficient.value());
    } else if (expression instanceof Negation negation) {
      return ring.negate(expand(negation.operand()));
    } else if (expression instanceof Quotient quotient) {
      return ring.scale(expand(quotient.dividend()), Rational.ONE.divide(quotient.divisor()));
    } else if (expression instanceof Power power) {
      return ring.pow(expand(power.base()), power.exponent());
    } else if (expression instanceof Sum sum) {
      return expand(sum);
    }
    Terms product = ring.one();
    for (Expression factor : ((Product) expression).factors()) {
      product = ring.multiply(product, expand(factor));
    }
    return product;
  }

  private Terms expand(Sum sum) {
    TermsBuilder builder = new TermsBuilder(ring);
    for (Expression term : sum.terms()) {
      if (!addPlainTerm(term, builder)) {
        builder.add(expand(term));
      }
    }
    return builder.build();
  }

  private Terms value(String name) {
    Integer variable = variables.get(name);
    Terms value = values.get(name);
    if (value != null) {
      return value;
    }
    if (variable == null) {
      throw new InvalidArgumentException("the parameter '" + name + "' has no value");
    }
    return ring.variable(variable);
  }

  /** Adds the term if it is a number times powers of variables, as most are. */
  private boolean addPlainTerm(Expression term, TermsBuilder sum) {
    Arrays.fill(exponents, 0);
    Rational coefficient = plainCoefficient(term);
    if (coefficient != null) {
      sum.add(coefficient, exponents);
    }
    return coefficient != null;
  }

  /** Gathers the exponents of a plain term and gives its coefficient; null for any other. */
  private @Nullable Rational plainCoefficient(Expression term) {
    if (term instanceof Constant constant) {
      return constant.value();
    } else if (term instanceof Negation negation) {
      Rational coefficient = plainCoefficient(negation.operand());
      return coefficient == null ? null : coefficient.negate();
    } else if (term instanceof Quotient quotient) {
      Rational coefficient = plainCoefficient(quotient.dividend());
      return coefficient == null ? null : coefficient.divide(quotient.divisor());
    }
    Rational coefficient = null;
    for (Expression factor : term instanceof Product product ? product.factors() : List.of(term)) {
      if (coefficient == null && factor instanceof Constant constant) {
        coefficient = constant.value();
      } else if (!gatherPower(factor)) {
        return null;
      }
    }
    return coefficient == null ? Rational.ONE : coefficient;
  }

  private boolean gatherPower(Expression factor) {
    Expression base = factor instanceof Power power ? power.base() : factor;
    int exponent = factor instanceof Power power ? power.exponent() : 1;
    Integer variable = base instanceof Name name ? variables.get(name.name()) : null;
    if (variable == null || exponents[variable] > Limits.EXPONENT - exponent) {
      return false;
    }
    exponents[variable] += exponent;
    return true;
  }
}
