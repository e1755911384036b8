package dev.staircase.text;

import dev.staircase.control.Watchdog;
import dev.staircase.field.Rational;
import dev.staircase.polynomial.Ring;
import dev.staircase.polynomial.Terms;
import dev.staircase.scalar.Extension;

/** Polynomials as text, such as {@code x^2*y - 3/4*z + 1}. What is printed parses back. */
public final class PolynomialText {
  private PolynomialText() {}

  /** Reads a polynomial, or an equation as its left side minus its right. */
  public static Terms parse(Ring ring, String text) {
    ExpressionParser parser = ExpressionParser.of(text, ring.variables(), ring.field());
    return Watchdog.current().guard(() -> new Expander(ring).expand(parser));
  }

  public static String print(Ring ring, Terms f) {
    StringBuilder text = new StringBuilder();
    ScalarText scalars = ring.field() instanceof Extension field ? new ScalarText(field) : null;
    for (int term = 0; term < f.size(); term++) {
      Watchdog.poll();
      ScalarText.Signed coefficient =
          scalars == null ? signed(f.coefficient(term)) : scalars.print(f.scalar(term));
      if (coefficient.isNegative()) {
        text.append(term == 0 ? "-" : " - ");
      } else if (term > 0) {
        text.append(" + ");
      }
      appendTerm(text, ring, coefficient.magnitude(), f.exponents(term));
    }
    return f.isZero() ? "0" : text.toString();
  }

  private static ScalarText.Signed signed(Rational value) {
    return new ScalarText.Signed(value.signum() < 0, value.abs().toString());
  }

  private static void appendTerm(StringBuilder text, Ring ring, String factor, int[] exponents) {
    int start = text.length();
    if (!factor.equals("1")) {
      text.append(factor);
    }
    for (int variable = 0; variable < exponents.length; variable++) {
      if (exponents[variable] > 0) {
        text.append(text.length() > start ? "*" : "").append(ring.variables().get(variable));
      }
      if (exponents[variable] > 1) {
        text.append('^').append(exponents[variable]);
      }
    }
    if (text.length() == start) {
      text.append('1');
    }
  }
}
