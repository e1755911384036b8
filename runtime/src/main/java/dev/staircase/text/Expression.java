package dev.staircase.text;

import dev.staircase.field.Rational;
import dev.staircase.scalar.Scalar;
import java.util.List;

/**
 * A polynomial as it was written, not yet expanded. Arithmetic among constants is already done, and
 * every constant and divisor makes sense in the field for which the text was read.
 */
public sealed interface Expression {
  /** An exact number. */
  record Constant(Rational value) implements Expression {}

  /** An element of an extension, such as one of its letters. */
  record Coefficient(Scalar value) implements Expression {}

  /** A variable, a parameter or a definition. */
  record Name(String name) implements Expression {}

  /** Two or more terms. */
  record Sum(List<Expression> terms) implements Expression {
    public Sum {
      terms = List.copyOf(terms);
    }
  }

  /** Two or more factors. */
  record Product(List<Expression> factors) implements Expression {
    public Product {
      factors = List.copyOf(factors);
    }
  }

  /** Minus the operand. */
  record Negation(Expression operand) implements Expression {}

  /** A power whose exponent is zero or more. */
  record Power(Expression base, int exponent) implements Expression {}

  /** A division by a constant that is not zero. */
  record Quotient(Expression dividend, Rational divisor) implements Expression {}
}
