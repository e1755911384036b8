package dev.staircase.text;

import dev.staircase.control.Watchdog;
import dev.staircase.error.LimitExceededException;
import dev.staircase.field.Rational;

/**
 * The arithmetic that reading a text may cause: a fixed amount, and more for all that the text
 * spells out. So a long polynomial is welcome, and a short text that stands for a huge one is not.
 * The unit is about one product of machine words, and work is paid for before it is done.
 */
public final class Allowance {
  private static final double FIXED = 4e6;
  private static final double PER_CHARACTER = 16;

  /** A written number takes part in a few operations on its way into a polynomial. */
  private static final double USES_OF_A_LITERAL = 16;

  private double left = FIXED;

  public void earnForText(int length) {
    left += PER_CHARACTER * length;
  }

  void earnForLiteral(int digits) {
    left += USES_OF_A_LITERAL * cost(digits * 10.0 / 3);
  }

  /** Pays for computing one number of this many bits. */
  void spendOnNumber(double bits) {
    left -= cost(bits);
    if (left < 0) {
      throw new LimitExceededException("the numbers grow too large to compute");
    }
    if (bits > Long.SIZE) {
      Watchdog.poll();
    }
  }

  static int bits(Rational value) {
    return value.numerator().bitLength() + value.denominator().bitLength() - 1;
  }

  /** Quadratic, as are the gcd behind each fraction and the conversion to decimal. */
  private static double cost(double bits) {
    double words = bits / Long.SIZE;
    return words * words;
  }
}
