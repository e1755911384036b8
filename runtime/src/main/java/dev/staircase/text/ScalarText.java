package dev.staircase.text;

import dev.staircase.extension.Letters;
import dev.staircase.field.Rational;
import dev.staircase.integers.Euclid;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.scalar.Extension;
import dev.staircase.scalar.Scalar;

/** Coefficients of an extension as text, in parentheses unless they are one term. */
final class ScalarText {
  private final Letters letters;

  /** A coefficient's sign, and the text of what is left. */
  record Signed(boolean isNegative, String magnitude) {}

  ScalarText(Extension field) {
    letters = new Letters(field);
  }

  Signed print(Scalar value) {
    Ring ring = letters.ring();
    Letters.Fraction fraction = letters.fraction(value);
    boolean isNegative = fraction.numerator().coefficient(0).signum() < 0;
    Terms above = isNegative ? ring.negate(fraction.numerator()) : fraction.numerator();
    Terms below = fraction.denominator();
    if (below.isConstant()) {
      String text = PolynomialText.print(ring, above);
      return new Signed(isNegative, above.size() == 1 ? text : "(" + text + ")");
    }
    Rational scale = Rational.of(Euclid.lcm(above.denominator(), below.denominator()));
    return new Signed(
        isNegative, operand(ring.scale(above, scale)) + "/" + operand(ring.scale(below, scale)));
  }

  /** Bare if it is a number or a power of one letter. */
  private String operand(Terms f) {
    String text = PolynomialText.print(letters.ring(), f);
    return f.size() == 1 && text.indexOf('*') < 0 ? text : "(" + text + ")";
  }
}
